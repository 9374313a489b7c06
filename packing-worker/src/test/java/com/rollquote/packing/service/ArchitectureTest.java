package com.rollquote.packing.service;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void solversArePlainJava() {
        noClasses()
                .that()
                .resideOutsideOfPackage("com.rollquote.packing.service")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "com.rollquote.packing.service",
                        "com.rollquote.jobs..",
                        "io.quarkus..",
                        "io.smallrye..",
                        "jakarta..",
                        "java.sql..",
                        "javax.sql..",
                        "org.apache.kafka..",
                        "org.eclipse.microprofile..",
                        "org.hibernate..",
                        "org.postgresql..")
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("com.rollquote.packing"));
    }
}
