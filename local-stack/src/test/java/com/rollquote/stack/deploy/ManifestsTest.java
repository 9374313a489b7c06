package com.rollquote.stack.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.rollquote.stack.kafka.Broker;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.openshift.api.model.monitoring.v1.PodMonitor;
import io.fabric8.openshift.api.model.monitoring.v1.PrometheusRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestsTest {
    private static final Map<String, Class<? extends HasMetadata>> MODELS = Map.of(
            "Deployment", Deployment.class,
            "Service", Service.class,
            "Job", Job.class,
            "PodDisruptionBudget", PodDisruptionBudget.class,
            "NetworkPolicy", NetworkPolicy.class,
            "PodMonitor", PodMonitor.class,
            "PrometheusRule", PrometheusRule.class);
    private static final Set<String> WITHOUT_MODEL =
            Set.of("Kustomization", "Component", "ScaledObject", "TriggerAuthentication");

    /** The models would keep an unknown field aside, where this refuses it. */
    private static final ObjectMapper STRICT = new ObjectMapper()
            .setAnnotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            });

    static List<String> manifests() throws IOException {
        return filesBelow(Checkout.ROOT.resolve("deploy")).stream()
                .filter(file -> file.endsWith(".yaml"))
                .toList();
    }

    static List<String> kustomizations() throws IOException {
        return manifests().stream()
                .filter(file -> file.endsWith("/kustomization.yaml"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("manifests")
    void aManifestFitsItsModel(String file) throws IOException {
        for (JsonNode document : Checkout.documents(file)) {
            String kind = document.required("kind").asText();
            Class<? extends HasMetadata> model = MODELS.get(kind);
            if (model == null) {
                assertThat(kind).isIn(WITHOUT_MODEL);
            } else {
                assertThat(STRICT.treeToValue(document, model).getApiVersion())
                        .isEqualTo(HasMetadata.getApiVersion(model));
            }
        }
    }

    @Test
    void aMisspeltFieldIsRefused() throws IOException {
        JsonNode deployment =
                Checkout.documents("deploy/base/every-service.yaml").get(0);
        deployment.withObject("/spec/template/spec/containers/0/livenessProbe").put("periodSecond", 1);
        assertThatThrownBy(() -> STRICT.treeToValue(deployment, Deployment.class))
                .hasMessageContaining("periodSecond");
    }

    @ParameterizedTest
    @MethodSource("kustomizations")
    void aKustomizationNamesExactlyTheFilesBesideIt(String file) throws IOException {
        Path folder = Checkout.ROOT.resolve(file).getParent();
        JsonNode kustomization = Checkout.documents(file).get(0);
        List<String> named = new ArrayList<>(kustomization.findValuesAsText("path"));
        for (String list : List.of("resources", "components", "files")) {
            kustomization
                    .findValues(list)
                    .forEach(entries ->
                            entries.forEach(entry -> named.add(entry.asText().replaceFirst(".*=", ""))));
        }
        named.add("kustomization.yaml");

        assertThat(named).allSatisfy(name -> assertThat(folder.resolve(name)).exists());
        assertThat(filesBelow(folder))
                .allSatisfy(beside ->
                        assertThat(named).contains(Path.of(beside).getFileName().toString()));
    }

    @Test
    void composeAndKubernetesAgreeOnTopicsAndMemory() throws IOException {
        assertThat(Checkout.topics("deploy/base/create-topics.sh"))
                .containsEntry("packing-jobs", Broker.JOB_PARTITIONS)
                .isEqualTo(Checkout.topics("docker-compose.yml"));
        for (String service : Checkout.SERVICES) {
            String limit = Checkout.container("deploy/base/" + service + ".yaml")
                    .at("/resources/limits/memory")
                    .asText();
            assertThat(limit)
                    .isEqualToIgnoringCase(Checkout.composeServices()
                                    .at("/" + service + "/mem_limit")
                                    .asText() + "i");
        }
    }

    @Test
    void composeCanScaleItsWorkersAndIsKeylessOnLoopbackOnly() throws IOException {
        JsonNode services = Checkout.composeServices();
        assertThat(services.findValues("container_name")).isEmpty();
        assertThat(services.findValues("ports")).containsExactly(services.at("/quote-gateway/ports"));
        assertThat(services.at("/quote-gateway/ports"))
                .allMatch(port -> port.asText().startsWith("127.0.0.1:"));
        assertThat(services.at("/quote-gateway/environment/ROLLQUOTE_KEYLESS").asText())
                .isEqualTo("true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cutstock-worker", "packing-worker"})
    void aScalerWatchesWhatItsWorkerReads(String worker) throws IOException {
        JsonNode scaler = Checkout.documents("deploy/components/keda/" + worker + ".yaml")
                .get(0)
                .get("spec");
        String topic = scaler.at("/triggers/0/metadata/topic").asText();

        assertThat(scaler.at("/scaleTargetRef/name").asText()).isEqualTo(worker);
        assertThat(Checkout.text(worker + "/src/main/resources/application.properties")
                        .lines())
                .contains(
                        "mp.messaging.incoming.jobs.topic=" + topic,
                        "mp.messaging.incoming.jobs.group.id="
                                + scaler.at("/triggers/0/metadata/consumerGroup")
                                        .asText());
        assertThat(scaler.get("maxReplicaCount").asInt())
                .isBetween(2, Checkout.topics("deploy/base/create-topics.sh").get(topic));
        assertThat(Checkout.text("deploy/base/kustomization.yaml"))
                .contains("ROLLQUOTE_WORKER_SLOTS="
                        + scaler.at("/triggers/1/metadata/targetQueryValue").asText() + "\n");
    }

    private static List<String> filesBelow(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> Checkout.ROOT.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }
}
