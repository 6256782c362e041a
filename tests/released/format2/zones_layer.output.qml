<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis simplifyDrawingHints="1" maxScale="0" symbologyReferenceScale="-1" hasScaleBasedVisibilityFlag="0" labelsEnabled="0" styleCategories="AllStyleCategories" minScale="100000000" simplifyDrawingTol="1" simplifyAlgorithm="0" simplifyMaxScale="1" version="3.22.16-Białowieża" readOnly="0" simplifyLocal="1">
  <flags>
    <Identifiable>1</Identifiable>
    <Removable>1</Removable>
    <Searchable>1</Searchable>
    <Private>0</Private>
  </flags>
  <temporal enabled="0" limitMode="0" durationUnit="min" accumulate="0" mode="0" endField="" startField="" fixedDuration="0" endExpression="" durationField="" startExpression="">
    <fixedRange>
      <start></start>
      <end></end>
    </fixedRange>
  </temporal>
  <renderer-v2 attr="global" enableorderby="0" type="graduatedSymbol" referencescale="-1" symbollevels="0" graduatedMethod="GraduatedColor" forceraster="0">
    <ranges>
      <range label="55 – 55 kWh/m²" symbol="0" lower="54.715306000000005" render="true" upper="54.715308000000000"/>
    </ranges>
    <symbols>
      <symbol alpha="1" force_rhr="0" clip_to_extent="1" type="fill" name="0">
        <data_defined_properties>
          <Option type="Map">
            <Option type="QString" name="name" value=""/>
            <Option name="properties"/>
            <Option type="QString" name="type" value="collection"/>
          </Option>
        </data_defined_properties>
        <layer enabled="1" pass="0" class="SimpleFill" locked="0">
          <Option type="Map">
            <Option type="QString" name="border_width_map_unit_scale" value="3x:0,0,0,0,0,0"/>
            <Option type="QString" name="color" value="235,107,36,255"/>
            <Option type="QString" name="joinstyle" value="bevel"/>
            <Option type="QString" name="offset" value="0,0"/>
            <Option type="QString" name="offset_map_unit_scale" value="3x:0,0,0,0,0,0"/>
            <Option type="QString" name="offset_unit" value="MM"/>
            <Option type="QString" name="outline_color" value="64,64,64,255"/>
            <Option type="QString" name="outline_style" value="solid"/>
            <Option type="QString" name="outline_width" value="0.1"/>
            <Option type="QString" name="outline_width_unit" value="MM"/>
            <Option type="QString" name="style" value="solid"/>
          </Option>
          <prop k="border_width_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="color" v="235,107,36,255"/>
          <prop k="joinstyle" v="bevel"/>
          <prop k="offset" v="0,0"/>
          <prop k="offset_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="offset_unit" v="MM"/>
          <prop k="outline_color" v="64,64,64,255"/>
          <prop k="outline_style" v="solid"/>
          <prop k="outline_width" v="0.1"/>
          <prop k="outline_width_unit" v="MM"/>
          <prop k="style" v="solid"/>
          <data_defined_properties>
            <Option type="Map">
              <Option type="QString" name="name" value=""/>
              <Option name="properties"/>
              <Option type="QString" name="type" value="collection"/>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
    </symbols>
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
    <classificationMethod id="Custom">
      <symmetricMode enabled="0" astride="0" symmetrypoint="0"/>
      <labelFormat trimtrailingzeroes="1" format="%1 - %2" labelprecision="4"/>
      <parameters>
        <Option/>
      </parameters>
      <extraInformation/>
    </classificationMethod>
    <rotation/>
    <sizescale/>
  </renderer-v2>
  <customproperties>
    <Option type="Map">
      <Option type="QString" name="sloperad/title" value="Global radiation, 2023-04-10 – 2023-04-20 (kWh/m²)"/>
    </Option>
  </customproperties>
  <blendMode>0</blendMode>
  <featureBlendMode>0</featureBlendMode>
  <layerOpacity>1</layerOpacity>
  <geometryOptions geometryPrecision="0" removeDuplicateNodes="0">
    <activeChecks type="StringList">
      <Option type="QString" value=""/>
    </activeChecks>
    <checkConfiguration/>
  </geometryOptions>
  <legend showLabelLegend="0" type="default-vector"/>
  <referencedLayers/>
  <fieldConfiguration>
    <field name="date" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="end_date" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="global" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="beam" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="diffuse" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="reflected" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="extraterrestrial" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="sun_hours" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="energy" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="area" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="slope_area" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="covered_percent" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="filled_percent" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="unit" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
  </fieldConfiguration>
  <aliases>
    <alias field="date" name="" index="0"/>
    <alias field="end_date" name="" index="1"/>
    <alias field="global" name="" index="2"/>
    <alias field="beam" name="" index="3"/>
    <alias field="diffuse" name="" index="4"/>
    <alias field="reflected" name="" index="5"/>
    <alias field="extraterrestrial" name="" index="6"/>
    <alias field="sun_hours" name="" index="7"/>
    <alias field="energy" name="" index="8"/>
    <alias field="area" name="" index="9"/>
    <alias field="slope_area" name="" index="10"/>
    <alias field="covered_percent" name="" index="11"/>
    <alias field="filled_percent" name="" index="12"/>
    <alias field="unit" name="" index="13"/>
  </aliases>
  <defaults>
    <default applyOnUpdate="0" field="date" expression=""/>
    <default applyOnUpdate="0" field="end_date" expression=""/>
    <default applyOnUpdate="0" field="global" expression=""/>
    <default applyOnUpdate="0" field="beam" expression=""/>
    <default applyOnUpdate="0" field="diffuse" expression=""/>
    <default applyOnUpdate="0" field="reflected" expression=""/>
    <default applyOnUpdate="0" field="extraterrestrial" expression=""/>
    <default applyOnUpdate="0" field="sun_hours" expression=""/>
    <default applyOnUpdate="0" field="energy" expression=""/>
    <default applyOnUpdate="0" field="area" expression=""/>
    <default applyOnUpdate="0" field="slope_area" expression=""/>
    <default applyOnUpdate="0" field="covered_percent" expression=""/>
    <default applyOnUpdate="0" field="filled_percent" expression=""/>
    <default applyOnUpdate="0" field="unit" expression=""/>
  </defaults>
  <constraints>
    <constraint constraints="0" field="date" notnull_strength="0" exp_strength="0" unique_strength="0"/>
    <constraint constraints="0" field="end_date" notnull_strength="0" exp_strength="0" unique_strength="0"/>
    <constraint constraints="0" field="global" notnull_strength="0" exp_strength="0" unique_strength="0"/>
    <constraint constraints="0" field="beam" notnull_strength="0" exp_strength="0" unique_strength="0"/>
    <constraint constraints="0" field="diffuse" notnull_strength="0" exp_strength="0" unique_strength="0"/>
    <constraint constraints="0" field="reflected" notnull_strength="0" exp_strength="0" unique_strength="0"/>
    <constraint constraints="0" field="extraterrestrial" notnull_strength="0" exp_strength="0" unique_strength="0"/>
    <constraint constraints="0" field="sun_hours" notnull_strength="0" exp_strength="0" unique_strength="0"/>
    <constraint constraints="0" field="energy" notnull_strength="0" exp_strength="0" unique_strength="0"/>
    <constraint constraints="0" field="area" notnull_strength="0" exp_strength="0" unique_strength="0"/>
    <constraint constraints="0" field="slope_area" notnull_strength="0" exp_strength="0" unique_strength="0"/>
    <constraint constraints="0" field="covered_percent" notnull_strength="0" exp_strength="0" unique_strength="0"/>
    <constraint constraints="0" field="filled_percent" notnull_strength="0" exp_strength="0" unique_strength="0"/>
    <constraint constraints="0" field="unit" notnull_strength="0" exp_strength="0" unique_strength="0"/>
  </constraints>
  <constraintExpressions>
    <constraint field="date" desc="" exp=""/>
    <constraint field="end_date" desc="" exp=""/>
    <constraint field="global" desc="" exp=""/>
    <constraint field="beam" desc="" exp=""/>
    <constraint field="diffuse" desc="" exp=""/>
    <constraint field="reflected" desc="" exp=""/>
    <constraint field="extraterrestrial" desc="" exp=""/>
    <constraint field="sun_hours" desc="" exp=""/>
    <constraint field="energy" desc="" exp=""/>
    <constraint field="area" desc="" exp=""/>
    <constraint field="slope_area" desc="" exp=""/>
    <constraint field="covered_percent" desc="" exp=""/>
    <constraint field="filled_percent" desc="" exp=""/>
    <constraint field="unit" desc="" exp=""/>
  </constraintExpressions>
  <expressionfields/>
  <attributeactions/>
  <attributetableconfig sortOrder="0" actionWidgetStyle="dropDown" sortExpression="">
    <columns/>
  </attributetableconfig>
  <conditionalstyles>
    <rowstyles/>
    <fieldstyles/>
  </conditionalstyles>
  <storedexpressions/>
  <editform tolerant="1"></editform>
  <editforminit/>
  <editforminitcodesource>0</editforminitcodesource>
  <editforminitfilepath></editforminitfilepath>
  <editforminitcode><![CDATA[]]></editforminitcode>
  <featformsuppress>0</featformsuppress>
  <editorlayout>generatedlayout</editorlayout>
  <editable/>
  <labelOnTop/>
  <reuseLastValue/>
  <dataDefinedFieldProperties/>
  <widgets/>
  <previewExpression></previewExpression>
  <mapTip></mapTip>
  <layerGeometryType>2</layerGeometryType>
</qgis>
