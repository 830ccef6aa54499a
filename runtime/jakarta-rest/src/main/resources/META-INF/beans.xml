<?xml version="1.0" encoding="UTF-8"?>
<!-- Quarkus looks for providers only in jars that have this file or an index. -->
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0" bean-discovery-mode="annotated"/>
