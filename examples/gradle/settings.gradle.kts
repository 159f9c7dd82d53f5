// Run "mvn install" in Primitiva's root folder once, and then "gradle run" here.
pluginManagement {
    repositories {
        mavenLocal { content { includeGroupAndSubgroups("org.primitiva") } }
        mavenCentral()
    }
}

dependencyResolutionManagement {
    repositories {
        mavenLocal { content { includeGroup("org.primitiva") } }
        mavenCentral()
    }
}

rootProject.name = "optics"
