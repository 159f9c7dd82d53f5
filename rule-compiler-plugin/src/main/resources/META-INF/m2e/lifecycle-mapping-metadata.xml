<?xml version="1.0" encoding="UTF-8"?>
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>generate</goal>
          <goal>formulas</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <execute>
          <!-- On import, so that the IDE learns of the folders of generated sources. -->
          <runOnConfiguration>true</runOnConfiguration>
          <runOnIncremental>true</runOnIncremental>
        </execute>
      </action>
    </pluginExecution>
    <pluginExecution>
      <!-- It is a test: too slow for each save, and the IDE may not have compiled the rules yet. -->
      <pluginExecutionFilter>
        <goals>
          <goal>verify</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
