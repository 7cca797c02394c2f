<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="upstate" name="Upstate"
      description="Reliability of multi-state systems whose rates are only roughly known"
      icon="icons/upstate.png"/>
    <category path="/community/upstate" level-id="rates" name="Rates"
      description="Failure and repair rates, from a log or from judgement"
      icon="org/upstate/knime/nodes/estimate-rates.png"/>
    <category path="/community/upstate" level-id="models" name="Models" after="rates"
      description="Markov models and their state probabilities"
      icon="org/upstate/knime/nodes/build-markov-model.png"/>
    <category path="/community/upstate" level-id="systems" name="Systems" after="models"
      description="Systems of components, set against a demand"
      icon="org/upstate/knime/nodes/compose-ugf.png"/>
    <category path="/community/upstate" level-id="studies" name="Studies" after="systems"
      description="Measures, their bounds and causes, and decisions"
      icon="org/upstate/knime/nodes/reliability-measures.png"/>
    <category path="/community/upstate" level-id="plots" name="Plots" after="studies"
      description="Charts of models and results"
      icon="org/upstate/knime/nodes/plot-band.png"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/upstate/rates"
      factory-class="org.upstate.knime.nodes.EstimateRatesNodeFactory"/>
    <node category-path="/community/upstate/rates"
      factory-class="org.upstate.knime.nodes.EstimateTransitionsNodeFactory"
      after="org.upstate.knime.nodes.EstimateRatesNodeFactory"/>
    <node category-path="/community/upstate/rates"
      factory-class="org.upstate.knime.nodes.FitLifetimesNodeFactory"
      after="org.upstate.knime.nodes.EstimateTransitionsNodeFactory"/>
    <node category-path="/community/upstate/rates"
      factory-class="org.upstate.knime.nodes.FuzzifyRatesNodeFactory"
      after="org.upstate.knime.nodes.FitLifetimesNodeFactory"/>
    <node category-path="/community/upstate/rates"
      factory-class="org.upstate.knime.nodes.PosfustRatesNodeFactory"
      after="org.upstate.knime.nodes.FuzzifyRatesNodeFactory"/>

    <node category-path="/community/upstate/models"
      factory-class="org.upstate.knime.nodes.BuildMarkovModelNodeFactory"/>
    <node category-path="/community/upstate/models"
      factory-class="org.upstate.knime.nodes.TwoStateComponentsNodeFactory"
      after="org.upstate.knime.nodes.BuildMarkovModelNodeFactory"/>
    <node category-path="/community/upstate/models"
      factory-class="org.upstate.knime.nodes.SolveOdeNodeFactory"
      after="org.upstate.knime.nodes.TwoStateComponentsNodeFactory"/>
    <node category-path="/community/upstate/models"
      factory-class="org.upstate.knime.nodes.SteadyStateNodeFactory"
      after="org.upstate.knime.nodes.SolveOdeNodeFactory"/>

    <node category-path="/community/upstate/systems"
      factory-class="org.upstate.knime.nodes.DegradePerformanceNodeFactory"/>
    <node category-path="/community/upstate/systems"
      factory-class="org.upstate.knime.nodes.GroupUnitsNodeFactory"
      after="org.upstate.knime.nodes.DegradePerformanceNodeFactory"/>
    <node category-path="/community/upstate/systems"
      factory-class="org.upstate.knime.nodes.ComposeUgfNodeFactory"
      after="org.upstate.knime.nodes.GroupUnitsNodeFactory"/>
    <node category-path="/community/upstate/systems"
      factory-class="org.upstate.knime.nodes.EvaluateDemandNodeFactory"
      after="org.upstate.knime.nodes.ComposeUgfNodeFactory"/>

    <node category-path="/community/upstate/studies"
      factory-class="org.upstate.knime.nodes.ReliabilityMeasuresNodeFactory"/>
    <node category-path="/community/upstate/studies"
      factory-class="org.upstate.knime.nodes.SimulateNodeFactory"
      after="org.upstate.knime.nodes.ReliabilityMeasuresNodeFactory"/>
    <node category-path="/community/upstate/studies"
      factory-class="org.upstate.knime.nodes.ImportanceNodeFactory"
      after="org.upstate.knime.nodes.SimulateNodeFactory"/>
    <node category-path="/community/upstate/studies"
      factory-class="org.upstate.knime.nodes.CutSetsNodeFactory"
      after="org.upstate.knime.nodes.ImportanceNodeFactory"/>
    <node category-path="/community/upstate/studies"
      factory-class="org.upstate.knime.nodes.OptimizePsoNodeFactory"
      after="org.upstate.knime.nodes.CutSetsNodeFactory"/>
    <node category-path="/community/upstate/studies"
      factory-class="org.upstate.knime.nodes.SensitivityNodeFactory"
      after="org.upstate.knime.nodes.OptimizePsoNodeFactory"/>
    <node category-path="/community/upstate/studies"
      factory-class="org.upstate.knime.nodes.AllocateRedundancyNodeFactory"
      after="org.upstate.knime.nodes.SensitivityNodeFactory"/>
    <node category-path="/community/upstate/studies"
      factory-class="org.upstate.knime.nodes.ReplacementAgeNodeFactory"
      after="org.upstate.knime.nodes.AllocateRedundancyNodeFactory"/>
    <node category-path="/community/upstate/studies"
      factory-class="org.upstate.knime.nodes.DefuzzifyNodeFactory"
      after="org.upstate.knime.nodes.ReplacementAgeNodeFactory"/>

    <node category-path="/community/upstate/plots"
      factory-class="org.upstate.knime.nodes.PlotStateDiagramNodeFactory"/>
    <node category-path="/community/upstate/plots"
      factory-class="org.upstate.knime.nodes.PlotStructureNodeFactory"
      after="org.upstate.knime.nodes.PlotStateDiagramNodeFactory"/>
    <node category-path="/community/upstate/plots"
      factory-class="org.upstate.knime.nodes.PlotMembershipNodeFactory"
      after="org.upstate.knime.nodes.PlotStructureNodeFactory"/>
    <node category-path="/community/upstate/plots"
      factory-class="org.upstate.knime.nodes.PlotBandNodeFactory"
      after="org.upstate.knime.nodes.PlotMembershipNodeFactory"/>
    <node category-path="/community/upstate/plots"
      factory-class="org.upstate.knime.nodes.PlotDistributionNodeFactory"
      after="org.upstate.knime.nodes.PlotBandNodeFactory"/>
    <node category-path="/community/upstate/plots"
      factory-class="org.upstate.knime.nodes.PlotProbabilityNodeFactory"
      after="org.upstate.knime.nodes.PlotDistributionNodeFactory"/>
    <node category-path="/community/upstate/plots"
      factory-class="org.upstate.knime.nodes.PlotKeyFiguresNodeFactory"
      after="org.upstate.knime.nodes.PlotProbabilityNodeFactory"/>
    <node category-path="/community/upstate/plots"
      factory-class="org.upstate.knime.nodes.PlotRankingNodeFactory"
      after="org.upstate.knime.nodes.PlotKeyFiguresNodeFactory"/>
    <node category-path="/community/upstate/plots"
      factory-class="org.upstate.knime.nodes.PlotTornadoNodeFactory"
      after="org.upstate.knime.nodes.PlotRankingNodeFactory"/>
    <node category-path="/community/upstate/plots"
      factory-class="org.upstate.knime.nodes.PlotSweepsNodeFactory"
      after="org.upstate.knime.nodes.PlotTornadoNodeFactory"/>
    <node category-path="/community/upstate/plots"
      factory-class="org.upstate.knime.nodes.PlotHeatMapNodeFactory"
      after="org.upstate.knime.nodes.PlotSweepsNodeFactory"/>
    <node category-path="/community/upstate/plots"
      factory-class="org.upstate.knime.nodes.PlotFrontNodeFactory"
      after="org.upstate.knime.nodes.PlotHeatMapNodeFactory"/>
    <node category-path="/community/upstate/plots"
      factory-class="org.upstate.knime.nodes.PlotConvergenceNodeFactory"
      after="org.upstate.knime.nodes.PlotFrontNodeFactory"/>
  </extension>
</plugin>
