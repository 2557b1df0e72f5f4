<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.dispersa.feature" label="Example extensions" version="1.0.0.qualifier">
  <plugin id="org.example.dispersa" version="0.0.0"/>
</feature>
