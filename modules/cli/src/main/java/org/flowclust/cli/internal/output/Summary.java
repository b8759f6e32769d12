package org.flowclust.cli.internal.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowclust.cli.internal.input.NodeLabels;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.measure.Agreement;
import org.flowclust.internal.measure.EnrichedTerm;
import org.flowclust.internal.measure.Enrichment;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.methods.mcl.MclMethod;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.result.Trial;
import org.flowclust.internal.search.FlowParameters;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Audience;
import org.flowclust.internal.text.Text;
import org.flowclust.render.internal.report.Release;

/** The run as JSON. Scripts read its keys, so they never change. */
final class Summary {
  /** Scripts have always found these among the settings, whichever algorithm ran. */
  private static final List<Parameter<?>> ALWAYS =
      List.of(MclMethod.EXPANSION, FlowParameters.HUBS);

  private final JsonWriter json;

  private Summary(Writer out) {
    json = new JsonWriter(out);
    json.setIndent("  ");
  }

  static void write(Result result, Writer out) throws IOException {
    new Summary(out).write(result);
    out.write('\n');
  }

  private void write(Result result) throws IOException {
    Outcome outcome = result.outcome;
    Finding finding = outcome.finding();
    json.beginObject();
    json.name("version").value(Release.VERSION);
    json.name("algorithm").value(outcome.method().name());
    json.name("whatRan").value(outcome.whatRan());
    json.name("settings").beginObject();
    Values used = finding.values();
    for (Parameter<?> parameter : used.parameters()) {
      setting(used, parameter);
    }
    for (Parameter<?> parameter : ALWAYS) {
      if (!used.takes(parameter)) {
        setting(used, parameter);
      }
    }
    if (!used.takes(FlowParameters.REFINE) && outcome.requested().refinement().isPresent()) {
      json.name(FlowParameters.REFINE.key());
      value(outcome.requested().refinement().get());
    }
    json.endObject();
    json.name("nodes").value(outcome.graph().network().nodeCount());
    json.name("edges").value(outcome.graph().network().edgeCount());
    measures(outcome.clusters(), outcome.quality());
    json.name("leftOut").value(outcome.clusters().leftOut());
    json.name("shared").value(outcome.clusters().shared());
    json.name("converged").value(finding.converged());
    sentences("warnings", result.warnings());
    sentences("notes", result.notes());
    sentences("additions", Advice.textsFor(Audience.COMMAND, finding.additions()));
    trials(finding.trials());
    if (outcome.unrefinedQuality().isPresent()) {
      json.name("unrefined").beginObject();
      measures(finding.unrefined().orElseThrow(), outcome.unrefinedQuality().get());
      json.endObject();
    }
    entries(nested(finding.facts()));
    clusterMeasures(finding);
    if (result.comparison != null && result.agreement != null) {
      comparison(result.comparison, result.agreement);
    }
    if (result.annotation != null && result.enrichment != null) {
      enrichment(result.annotation, result.enrichment);
    }
    json.name("seconds").beginObject();
    number("read", result.readSeconds);
    number("cluster", outcome.seconds());
    number("write", (System.nanoTime() - result.writeStartNanos) / 1e9);
    json.endObject();
    json.endObject();
  }

  /** Writes each of the method's measures as a list, in the order of the clusters. */
  private void clusterMeasures(Finding finding) throws IOException {
    if (finding.clusterMeasures().isEmpty()) {
      return;
    }
    json.name("clusterFigures").beginObject();
    for (Measure.Series series : finding.clusterMeasures()) {
      json.name(series.measure().name()).beginArray();
      for (int cluster = 0; cluster < finding.clusters().count(); cluster++) {
        Object measure = series.at(cluster);
        if (measure == null) {
          json.nullValue();
        } else {
          value(measure);
        }
      }
      json.endArray();
    }
    json.endObject();
  }

  private void setting(Values values, Parameter<?> parameter) throws IOException {
    Optional<?> value = values.find(parameter);
    if (value.isPresent()) {
      json.name(parameter.key());
      value(value.get());
    }
  }

  /** Turns "bits.before" into "before" within "bits". */
  private static Map<String, Object> nested(Map<String, Object> facts) {
    Map<String, Object> top = new LinkedHashMap<>();
    Map<String, Map<String, Object>> groups = new HashMap<>();
    for (Map.Entry<String, Object> fact : facts.entrySet()) {
      int dot = fact.getKey().indexOf('.');
      if (dot < 0) {
        top.put(fact.getKey(), fact.getValue());
        continue;
      }
      String name = fact.getKey().substring(0, dot);
      Map<String, Object> group = groups.getOrDefault(name, new LinkedHashMap<>());
      group.put(fact.getKey().substring(dot + 1), fact.getValue());
      groups.put(name, group);
      top.put(name, group);
    }
    return top;
  }

  private void entries(Map<?, ?> map) throws IOException {
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      json.name(entry.getKey().toString());
      value(entry.getValue());
    }
  }

  /** JSON has no NaN, so a measure that is undefined is null. */
  private void value(Object value) throws IOException {
    if (value instanceof Map) {
      json.beginObject();
      entries((Map<?, ?>) value);
      json.endObject();
    } else if (value instanceof List) {
      json.beginArray();
      for (Object item : (List<?>) value) {
        value(item);
      }
      json.endArray();
    } else if (value instanceof Double) {
      json.jsonValue(Double.isFinite((Double) value) ? Text.exact((Double) value) : "null");
    } else if (value instanceof Number || value instanceof Boolean) {
      json.jsonValue(value.toString());
    } else {
      json.value(value instanceof Enum ? Text.word((Enum<?>) value) : value.toString());
    }
  }

  private void measures(Cover clustering, Quality quality) throws IOException {
    json.name("clusters").value(clustering.count());
    json.name("largest").value(clustering.count() == 0 ? 0 : clustering.size(0));
    number("largestShare", clustering.largestShare());
    number("modularity", quality.modularity());
    number("ncut", quality.ncut());
    number("averageNcut", quality.averageNcut());
  }

  private void trials(List<Trial> trials) throws IOException {
    json.name("trials").beginArray();
    for (Trial trial : trials) {
      json.beginObject();
      for (Parameter<?> parameter : trial.values().parameters()) {
        if (parameter.isReported()) {
          setting(trial.values(), parameter);
        }
      }
      json.name("clusters").value(trial.clusters());
      number("modularity", trial.modularity());
      json.endObject();
    }
    json.endArray();
  }

  private void comparison(NodeLabels labels, Agreement agreement) throws IOException {
    json.name("comparison").beginObject();
    json.name("source").value(labels.name());
    number("ami", agreement.ami());
    number("nmi", agreement.nmi());
    number("adjustedRand", agreement.adjustedRand());
    number("sensitivity", agreement.sensitivity());
    number("ppv", agreement.ppv());
    number("accuracy", agreement.accuracy());
    number("separation", agreement.separation());
    number("matchingRatio", agreement.matchingRatio());
    number("matchF1", agreement.matchF1());
    json.name("matchedGroups").value(agreement.matchedGroups());
    json.name("matchedClusters").value(agreement.matchedClusters());
    json.name("groups").value(agreement.groupCount());
    json.name("compared").value(agreement.compared());
    json.name("unlabelled").value(agreement.unlabelled());
    json.name("unclustered").value(agreement.unclustered());
    json.name("inSeveralGroups").value(agreement.inSeveralGroups());
    if (agreement.partitionNote().isPresent()) {
      json.name("partitionNote").value(agreement.partitionNote().get());
    }
    json.name("unmatched").value(labels.unmatched());
    json.endObject();
  }

  private void enrichment(NodeLabels labels, Enrichment enrichment) throws IOException {
    json.name("enrichment").beginObject();
    json.name("source").value(labels.name());
    json.name("terms").value(enrichment.termCount());
    json.name("tests").value(enrichment.tests());
    json.name("unlabelled").value(enrichment.withoutTerms());
    json.name("unmatched").value(labels.unmatched());
    json.name("enriched").beginArray();
    for (EnrichedTerm term : enrichment.enriched()) {
      json.beginObject();
      json.name("cluster").value(term.cluster());
      json.name("term").value(term.term());
      json.name("inCluster").value(term.inCluster());
      json.name("inGraph").value(term.inGraph());
      number("p", StrictMath.pow(10, term.log10P()));
      number("q", StrictMath.pow(10, term.log10Q()));
      number("log10P", term.log10P());
      json.endObject();
    }
    json.endArray();
    json.endObject();
  }

  private void sentences(String name, List<String> sentences) throws IOException {
    json.name(name);
    value(sentences);
  }

  private void number(String name, double value) throws IOException {
    json.name(name);
    value(value);
  }
}
