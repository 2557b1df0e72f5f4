<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.dispersa.headless.feature"/>
  <feature id="org.dispersa.sdk.feature"/>
</site>
