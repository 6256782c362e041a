<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis maxScale="0" hasScaleBasedVisibilityFlag="0" styleCategories="AllStyleCategories" minScale="1e+08" version="3.22.16-Białowieża">
  <flags>
    <Identifiable>1</Identifiable>
    <Removable>1</Removable>
    <Searchable>1</Searchable>
    <Private>0</Private>
  </flags>
  <temporal enabled="1" mode="0" fetchMode="0">
    <fixedRange>
      <start>2023-04-14T12:37:00Z</start>
      <end>2023-04-14T18:37:00Z</end>
    </fixedRange>
  </temporal>
  <customproperties>
    <Option type="Map">
      <Option type="QString" name="identify/format" value="Value"/>
      <Option type="QString" name="sloperad/title" value="Global radiation, clear sky, 2023-04-14, 7-13 h (W/m²)"/>
    </Option>
  </customproperties>
  <pipe-data-defined-properties>
    <Option type="Map">
      <Option type="QString" name="name" value=""/>
      <Option name="properties"/>
      <Option type="QString" name="type" value="collection"/>
    </Option>
  </pipe-data-defined-properties>
  <pipe>
    <provider>
      <resampling enabled="false" zoomedInResamplingMethod="nearestNeighbour" maxOversampling="2" zoomedOutResamplingMethod="nearestNeighbour"/>
    </provider>
    <rasterrenderer band="6" type="singlebandpseudocolor" alphaBand="-1" opacity="1" classificationMin="30.049352645874023" classificationMax="1093.41650390625" nodataColor="">
      <minMaxOrigin>
        <limits>None</limits>
        <extent>WholeRaster</extent>
        <statAccuracy>Estimated</statAccuracy>
        <cumulativeCutLower>0.02</cumulativeCutLower>
        <cumulativeCutUpper>0.98</cumulativeCutUpper>
        <stdDevFactor>2</stdDevFactor>
      </minMaxOrigin>
      <rastershader>
        <colorrampshader minimumValue="30.049352645874023" clip="0" maximumValue="1093.41650390625" colorRampType="INTERPOLATED" classificationMode="1" labelPrecision="6">
          <colorramp type="gradient" name="[source]">
            <Option type="Map">
              <Option type="QString" name="color1" value="0,0,4,255"/>
              <Option type="QString" name="color2" value="252,255,164,255"/>
              <Option type="QString" name="discrete" value="0"/>
              <Option type="QString" name="rampType" value="gradient"/>
              <Option type="QString" name="stops" value="0.125;33,12,74,255:0.25;87,16,110,255:0.375;138,34,106,255:0.5;188,55,84,255:0.625;228,90,49,255:0.75;249,142,9,255:0.875;249,203,53,255"/>
            </Option>
            <prop k="color1" v="0,0,4,255"/>
            <prop k="color2" v="252,255,164,255"/>
            <prop k="discrete" v="0"/>
            <prop k="rampType" v="gradient"/>
            <prop k="stops" v="0.125;33,12,74,255:0.25;87,16,110,255:0.375;138,34,106,255:0.5;188,55,84,255:0.625;228,90,49,255:0.75;249,142,9,255:0.875;249,203,53,255"/>
          </colorramp>
          <item label="30 W/m²" alpha="255" color="#000004" value="30.049352645874023"/>
          <item label="163 W/m²" alpha="255" color="#210c4a" value="162.97024655342102"/>
          <item label="296 W/m²" alpha="255" color="#57106e" value="295.891140460968"/>
          <item label="429 W/m²" alpha="255" color="#8a226a" value="428.812034368515"/>
          <item label="562 W/m²" alpha="255" color="#bc3754" value="561.732928276062"/>
          <item label="695 W/m²" alpha="255" color="#e45a31" value="694.653822183609"/>
          <item label="828 W/m²" alpha="255" color="#f98e09" value="827.574716091156"/>
          <item label="960 W/m²" alpha="255" color="#f9cb35" value="960.495609998703"/>
          <item label="1093 W/m²" alpha="255" color="#fcffa4" value="1093.41650390625"/>
          <rampLegendSettings orientation="2" minimumLabel="" suffix=" W/m²" useContinuousLegend="1" maximumLabel="" prefix="" direction="0">
            <numericFormat id="basic">
              <Option type="Map">
                <Option type="QChar" name="decimal_separator" value=""/>
                <Option type="int" name="decimals" value="0"/>
                <Option type="int" name="rounding_type" value="0"/>
                <Option type="bool" name="show_plus" value="false"/>
                <Option type="bool" name="show_thousand_separator" value="true"/>
                <Option type="bool" name="show_trailing_zeros" value="false"/>
                <Option type="QChar" name="thousand_separator" value=""/>
              </Option>
            </numericFormat>
          </rampLegendSettings>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
    <brightnesscontrast brightness="0" gamma="1" contrast="0"/>
    <huesaturation grayscaleMode="0" colorizeOn="0" colorizeRed="255" colorizeGreen="128" invertColors="0" colorizeStrength="100" saturation="0" colorizeBlue="128"/>
    <rasterresampler maxOversampling="2"/>
    <resamplingStage>resamplingFilter</resamplingStage>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
