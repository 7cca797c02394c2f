package org.upstate.cli.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;

/** A headless Chromium from the PATH, which records what pages ask for and complain of. */
record Browser(ChromeDriver driver) implements AutoCloseable {
  /** Selenium warns that it has no bindings for the browser's DevTools, which are not used. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  /** What keeps this machine from running the tests, if anything. */
  static Optional<String> problem() {
    return chromium().isPresent() && onPath("chromedriver").isPresent()
        ? Optional.empty()
        : Optional.of("chromium and chromedriver are not both on the PATH");
  }

  static Browser start() {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium().orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(onPath("chromedriver").orElseThrow())
            .build();
    return new Browser(new ChromeDriver(service, options));
  }

  /** Opens a file in a frame of this size, with the logs emptied. */
  void open(Path page, int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    medium("screen");
    requests();
    complaints();
    driver.get(page.toUri().toString());
  }

  void medium(String name) {
    driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", name));
  }

  double number(String expression) {
    return ((Number) driver.executeScript("return " + expression)).doubleValue();
  }

  /** The page asked for nothing but itself, and its policy had nothing to block. */
  void assertSelfContained(Path page) throws IOException {
    List<String> requests = requests();
    assertThat(requests).hasSize(1);
    assertThat(Path.of(URI.create(requests.get(0))).toRealPath()).isEqualTo(page.toRealPath());
    assertThat(complaints()).isEmpty();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private List<String> requests() {
    return driver.manage().logs().get("performance").getAll().stream()
        .map(entry -> new Json().<Map<?, ?>>toType(entry.getMessage(), Json.MAP_TYPE))
        .filter(event -> member(event, "message", "method").equals("Network.requestWillBeSent"))
        .map(event -> member(event, "message", "params", "request", "url").toString())
        .filter(address -> !address.startsWith("data:"))
        .toList();
  }

  private List<String> complaints() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  private static Object member(Object json, String... path) {
    Object found = json;
    for (String key : path) {
      found = ((Map<?, ?>) found).get(key);
    }
    return found;
  }

  private static Optional<File> chromium() {
    return onPath("chromium", "chromium-browser", "google-chrome");
  }

  private static Optional<File> onPath(String... names) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }
}
