<#-- The list that license-maven-plugin puts into a jar. .ci/packaging reads the lines that start with a star. -->
Primitiva is under the MIT licence. This jar also holds the libraries below, each under its own licence.
The files named are in this folder. Each library's source is on Maven Central, as the "sources" jar of its coordinates.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

* ${library.groupId}:${library.artifactId}:${library.version}
  Licence: ${entry.getValue()?join(", ")}
  Notice:  ${library.groupId}.txt
<#if library.url??>
  Home:    ${library.url}
</#if>
</#list>
