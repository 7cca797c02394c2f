package org.upstate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Setting;

class NodeCommandTest {
  @TempDir Path folder;
  private String in;

  @BeforeEach
  void writeInput() throws IOException {
    in =
        "distribution="
            + Files.writeString(
                folder.resolve("d.csv"), "component;MW;probability\n'=A1;5;0,75\n'=A1;0;0,25\n");
  }

  private Outcome evaluate(Object... more) {
    return Outcome.of(
        Stream.concat(
                Stream.of("node", "evaluate-demand", "--in", in, "--set", "performance_column=mw"),
                Stream.of(more))
            .toArray());
  }

  @Test
  void printsTheFirstTableAsCsv() {
    Outcome outcome = evaluate("--set", "demand=4");
    assertThat(outcome.succeeds())
        .startsWith("component,measure,time,alpha,value,low,high\n")
        .contains("'=A1,availability,,1,0.75,0.75,0.75\n");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void writesThroughALinkAndPrintsNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("m.csv"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    assertThat(evaluate("--out", "measures=" + link).succeeds()).isEmpty();
    assertThat(file).hasContent(evaluate().succeeds());
  }

  @Test
  void doesNotCheckASettingThatATableReplaces() throws IOException {
    Path structure =
        Files.writeString(folder.resolve("s.csv"), "block,type,member\nb,series,=A1\n");
    Outcome.of("node", "compose-ugf", "--in", in, "--set", "type=ring").refuses("'ring'");
    assertThat(
            Outcome.of(
                    "node",
                    "compose-ugf",
                    "--in",
                    in,
                    "--set",
                    "type=ring",
                    "--set",
                    "performance_column=MW",
                    "--in",
                    "structure=" + structure)
                .succeeds())
        .contains("0.75");
  }

  @Test
  void refusesMistakesInOneLine() {
    evaluate("--set", "demnd=4").refuses("Did you mean 'demand'");
    evaluate("--set", "demand=4,5").refuses("with a point");
    evaluate("--set", "demand").refuses("KEY=VALUE");
    evaluate("--in", in).refuses("twice");
    evaluate("--in", "demand=absent.csv").refuses("absent.csv", "no such file");
    evaluate("--out", "result=x.csv").refuses("'result'", "'measures'");
    evaluate("--out", "measures=" + folder).refuses("it is a folder");
    evaluate("--encoding", "klingon").refuses("--encoding");
    evaluate("--decimal", "dot").refuses("point, comma");
    evaluate("--nonsense").refuses("upstate node --help");
    Outcome.of("node", "evaluate-demand").refuses("--in distribution=FILE.csv");
    Outcome.of("node", "evaluate-demnd").refuses("Did you mean 'evaluate-demand'");
    Outcome.of("node", "plot-band").refuses("--out chart=FILE.png");
    Outcome.of().refuses("run, node or nodes");
  }

  @Test
  void showsAllThatEachNodeDeclares() {
    String list = Outcome.of("nodes").succeeds();
    for (Node node : Catalog.nodes()) {
      assertThat(list).contains(node.id() + ": ");
      assertThat(Outcome.of("nodes", node.id()).succeeds())
          .isEqualTo(Outcome.of("node", node.id(), "--help").succeeds())
          .contains(node.settings().stream().map(Setting::key).toList())
          .contains(node.outputs().stream().map(Output::name).toList());
    }
    assertThat(Outcome.of("node", "--help").succeeds()).contains("--set", "--decimal");
    assertThat(Outcome.of("run", "--help").succeeds()).contains("WORKFLOW", "--encoding");
  }
}
