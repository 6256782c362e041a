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
      <start>2023-12-01T00:00:00Z</start>
      <end>2024-02-01T00:00:00Z</end>
    </fixedRange>
  </temporal>
  <customproperties>
    <Option type="Map">
      <Option type="QString" name="identify/format" value="Value"/>
      <Option type="QString" name="sloperad/title" value="Global radiation, clear sky, 2023-12-01 – 2024-01-31 (W/m²)"/>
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
    <rasterrenderer band="1" type="singlebandpseudocolor" alphaBand="-1" opacity="1" classificationMin="24.05036163330078" classificationMax="253.3890838623047" nodataColor="">
      <minMaxOrigin>
        <limits>None</limits>
        <extent>WholeRaster</extent>
        <statAccuracy>Estimated</statAccuracy>
        <cumulativeCutLower>0.02</cumulativeCutLower>
        <cumulativeCutUpper>0.98</cumulativeCutUpper>
        <stdDevFactor>2</stdDevFactor>
      </minMaxOrigin>
      <rastershader>
        <colorrampshader minimumValue="24.050361633300781" clip="0" maximumValue="253.38908386230469" colorRampType="INTERPOLATED" classificationMode="1" labelPrecision="6">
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
          <item label="24 W/m²" alpha="255" color="#000004" value="24.05036163330078"/>
          <item label="53 W/m²" alpha="255" color="#210c4a" value="52.71770191192627"/>
          <item label="81 W/m²" alpha="255" color="#57106e" value="81.38504219055176"/>
          <item label="110 W/m²" alpha="255" color="#8a226a" value="110.05238246917725"/>
          <item label="139 W/m²" alpha="255" color="#bc3754" value="138.71972274780273"/>
          <item label="167 W/m²" alpha="255" color="#e45a31" value="167.38706302642822"/>
          <item label="196 W/m²" alpha="255" color="#f98e09" value="196.0544033050537"/>
          <item label="225 W/m²" alpha="255" color="#f9cb35" value="224.7217435836792"/>
          <item label="253 W/m²" alpha="255" color="#fcffa4" value="253.3890838623047"/>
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
