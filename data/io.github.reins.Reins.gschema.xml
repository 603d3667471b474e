<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="reins">
  <schema id="io.github.reins.Reins" path="/io/github/reins/Reins/">
    <key name="window-size" type="(ii)">
      <default>(1200, 760)</default>
      <summary>Size of a new window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximised</summary>
    </key>
    <key name="style" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="dim-others" type="b">
      <default>true</default>
      <summary>Whether selecting a state dims all but its arcs and neighbours</summary>
    </key>
    <key name="snap-to-grid" type="b">
      <default>false</default>
      <summary>Whether vertices snap to a grid</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>Addresses of recent files, the latest first</summary>
    </key>
  </schema>
</schemalist>
