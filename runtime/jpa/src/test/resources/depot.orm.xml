<?xml version="1.0" encoding="UTF-8"?>
<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.1">
  <entity class="dev.filterable.jpa.mappings.OlderModels$Depot" name="Depot" access="FIELD">
    <attributes>
      <id name="number"/>
      <basic name="address"/>
    </attributes>
  </entity>
</entity-mappings>
