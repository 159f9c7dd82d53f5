plugins {
    application
    id("org.primitiva.rules") version "0.2.0"
}

dependencies {
    implementation("org.primitiva:primitiva-rules:0.2.0")
}

primitiva {
    className = "com.example.optics.rules.SlitRules"
    failOnUnverified = true
    formulasClassName = "com.example.optics.Beams"
}

application {
    mainClass = "com.example.optics.Bench"
}
