package org.redito.http.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redito.calculators.Calculators;
import org.redito.testing.Child;
import org.redito.testing.Outside;
import org.redito.testing.Server;

/** Generates clients from the packaged server's document, as docs/api.md says to. */
class GeneratedClientsIT {
    private static final Path SOURCES = Path.of("src/test/resources/clients").toAbsolutePath();

    @TempDir
    static Path folder;

    private static Server server;

    @BeforeAll
    static void start() throws Exception {
        server = new Server(Map.of());
        Files.write(
                folder.resolve("openapi.json"),
                server.get("/api/v1/openapi.json").body());
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    private static String run(String... command) throws Exception {
        try (Child child = new Child(folder, Map.of(), List.of(command))) {
            assertThat(child.exitCode()).as(child.output()).isZero();
            return child.output();
        }
    }

    private static List<Path> generate(String language, String options, String ending) throws Exception {
        run(
                Child.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of("target/tools/openapi-generator-cli.jar")
                        .toAbsolutePath()
                        .toString(),
                "generate",
                "-i",
                "openapi.json",
                "-g",
                language,
                "-o",
                language,
                "-p",
                options,
                "--global-property",
                "apiTests=false,modelTests=false,apiDocs=false,modelDocs=false");
        try (Stream<Path> files = Files.walk(folder.resolve(language + "/src/main"))) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    /** The totals are those of the README and of the worked case with one capitalisation. */
    @Test
    void theJavaClientMakesADebtASettlementAndARefusedCall() throws Exception {
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder.resolve("classes");
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-nowarn",
                "-encoding",
                "UTF-8",
                "-cp",
                classPath,
                "-d",
                folder.resolve("classes").toString(),
                SOURCES.resolve("Calls.java").toString()));
        generate("java", "library=native,openApiNullable=false,useJakartaEe=true", ".java")
                .forEach(file -> arguments.add(file.toString()));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        assertThat(run(Child.JAVA, "-cp", classPath, "Calls", server.url()).lines())
                .containsExactly(
                        "1189692.30",
                        "1399488.00 [debt, capitalisation, balance]",
                        "422 not-published true 2026-11-18",
                        "pe/debt");
    }

    @Test
    void theKotlinClientHasNoEmptyModel() throws Exception {
        List<Path> models = generate("kotlin", "packageName=redito", ".kt").stream()
                .filter(file -> file.getParent().endsWith("models"))
                .toList();
        assertThat(models).hasSizeGreaterThan(2 * Calculators.all().size()).allSatisfy(model -> {
            assertThat(model.getFileName().toString()).doesNotContain("Inner", "Response");
            assertThat(model).content(UTF_8).containsPattern("(?s)data class \\w+ ?\\(.*val ");
        });
        assertThat(folder.resolve("kotlin/src/main/kotlin/redito/models/ArDebtRequest.kt"))
                .content(UTF_8)
                .containsPattern("val amount: kotlin.String,");
        assertThat(folder.resolve("kotlin/src/main/kotlin/redito/models/ArDebtResult.kt"))
                .content(UTF_8)
                .containsPattern("val total: kotlin.String,");
    }

    @Test
    void theTypeScriptTypesCompileWithTheirUse() throws Exception {
        run(Outside.program("openapi-typescript").toString(), "openapi.json", "-o", "redito.ts");
        Files.copy(SOURCES.resolve("calls.ts"), folder.resolve("calls.ts"));
        assertThat(run(Outside.program("tsc").toString(), "--strict", "--noEmit", "--lib", "es2020", "calls.ts"))
                .isEmpty();
    }
}
