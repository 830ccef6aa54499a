<?xml version="1.0" encoding="UTF-8"?>
<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.1">
  <entity class="dev.filterable.jpa.mappings.OlderDatesTest$Patient" name="Patient" access="FIELD">
    <attributes>
      <basic name="dayInXml">
        <temporal>DATE</temporal>
      </basic>
    </attributes>
  </entity>
</entity-mappings>
