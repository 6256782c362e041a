<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-made translation, not reviewed by a native speaker. Corrections are welcome. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>SlopeRadiation</name>
    <message>
        <source>Maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stations and sites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choosing models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no parameter {name}, so it is ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The computer ran out of memory: use fewer THREADS or a smaller area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>solar, insolation, shadow, radiation, sun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rest the pointer on a parameter to see what it means.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate clear-sky models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clear-sky models fitted to a station's clear days, and ranked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each model's coefficients are fitted within their published ranges on two of every three clear days, and the models are ranked by their RMS error on the third. BEST_MODEL can be the CLEAR_SKY_MODEL of a later step, and each other number the parameter of its name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit holds for the humidity and albedo that it was made with. It also takes up any error of the sensor, so look at the report for drift first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty: the whole record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear-sky models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for each model, with its errors in mean W/m² and its coefficients.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ranking, and the measurements under the clear-sky envelope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Index of the best model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vapour pressure (kPa)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare diffuse models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every diffuse model on one plane at a station, ranked if a sensor is on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a tilted sensor, the result is the models' spread. With one, they are ranked by the RMSE of daily means, and BEST_MODEL can be the DIFFUSE_MODEL of a later step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaps are never filled: days with gaps are left out, or, if most days have some, only the records that both sensors have are compared. If the station measures diffuse radiation, Tian's a and b are fitted to its daily totals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From 0 for flat to 90 for vertical.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aspect (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty: facing the equator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column of the tilted sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name, or the number from 1, of the global radiation measured on this plane.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuse models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for each model, in mean W/m².</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuse models by day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for each day that counts and a column for each model, in mean W/m².</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ranking, with a scatter plot for each model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tian: slope, a</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tian: intercept, b</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has no choice {value:g}: give a whole number from 0 to {last}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} cannot be “{value}”: give true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} “{value}” is not a clock time: write it as 13:30, with no zone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is missing: give “{label}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} cannot be “{value}”: check its spelling, and its kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} cannot be “{value}”: give a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radiation and shadow at an instant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Irradiance, incidence and shadow at one moment, such as a satellite's overpass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the time as a clock shows it, with that clock's UTC offset. The sun's position is Meeus's, with refraction. Radiation is in W/m² of slope, under a clear sky unless a measured value is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty: today.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours and minutes on a 24-hour clock. Empty: solar noon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured global radiation (W/m²)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On flat, open ground at that moment. Empty: a clear sky.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured values as a raster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>W/m² at that moment, on any grid, in place of the number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sun's elevation at the DEM's centre (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sun's azimuth at the DEM's centre (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No TIME is given, so solar noon is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is a web or database layer, whose values cannot be read here: export it as a GeoTIFF, or download the data themselves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The features of {name} cannot be placed on Earth: assign the layer its true CRS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature {id} of {name} is not a single point: remove it, or run Multipart to singleparts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The layer has no field “{field}”: set {name} to one of {fields}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global radiation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sum of beam, diffuse and reflected radiation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beam radiation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What comes straight from the sun.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuse radiation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What comes from the rest of the sky.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflected radiation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What comes from the surrounding ground.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extraterrestrial radiation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the slope would get with no atmosphere, under the same shadows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours of sun</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total hours in which the sun is in sight of the slope, whatever the weather.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cosine of incidence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From 1 for a sun square on the slope to 0 for one behind it. Cast shadows are ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadow mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 where no beam arrives, and 0 where it does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sky-view factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of an even sky's light that reaches the slope: 1 on open, flat ground.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizon angles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees above the horizontal, in a band for each direction clockwise from true north.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clear sky</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>measured sky</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HTML files (*.html)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The direction that the plane faces, clockwise from true north: 90 east, 180 south.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several stations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or a measured value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global radiation on flat, open ground, in the unit below. It holds for each day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit of the measured value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a number or a raster. A station's file has its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On any grid. Bands that are named by their days or months are a series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points whose clear-sky index is interpolated. Their records are in files that a field names, in one station file or table that an id joins, or in the layer's own rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stations: field of files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each station's file. A relative path starts at the layer's folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stations: field of ids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each station's name or number, as the station file or table has it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stations: field of elevations (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without it, each file's own elevation is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured diffuse radiation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the unit of the measured value. Choose measured diffuse as the split to use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several measurements are given: keep one of STATION, MEASURED and MEASURED_RASTER.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No measurement is given: set one of STATION, MEASURED and MEASURED_RASTER.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station {id} cannot be matched with its records: set {name}, and fill that field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day, or the first day of a period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last day of the period, which is included.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local solar time, in which noon is 12. Only light between the two hours counts; a mean in W/m² is still over 24 hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One result for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each band of a map, or each row of a table, covers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mean over 24 hours, or a total over the interval, per square metre of slope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From solar hour (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To solar hour (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per square metre of map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Divides by the cosine of the slope (Eq. 43), as a water or energy balance needs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No DATE is given, so today is used: {day}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UTC offset of the clock (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>East of Greenwich is positive. Include summer time: 2 for a summer day in Madrid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual vapour pressure near the ground: about 0.5 in dry or cold air, 3 in the humid tropics.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turbidity coefficient (0–1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ASCE-EWRI's Kt, which has no unit: 1 for clean air, 0.5 for very dusty or polluted air.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground albedo (0–1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of light that the surrounding ground reflects: 0.2 for grass, 0.8 for fresh snow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear-sky model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radiation on flat ground under a cloudless sky.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split into beam and diffuse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How global radiation is divided.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daily beam model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How a day's beam is taken to the slope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuse model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where in the sky the diffuse radiation comes from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuse model on daily data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hay's four ways of applying a diffuse model to a whole day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Course of a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How a daily total is spread over the hours, when a model needs them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sun model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source of the sun's declination and distance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{label} by month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Twelve numbers from January to December, in place of the single one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{label} as a raster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On any grid, in place of the number. Twelve bands are the twelve months.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is given both by month and as a raster: clear one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used only by {model}. It has no unit unless its label gives one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill by the clear-sky index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overrides the file. With no location, the measurement is taken as local.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name, or its number from 1, if it is not recognised.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station latitude (° north)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station longitude (° east)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station elevation (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overrides the file. Ground above the station gets a stronger beam.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file as your network or logger wrote it: text, xlsx or EPW, with records from one minute to one month. The log says what was understood.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table that is loaded in QGIS, in place of a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station: column of global radiation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station: unit of radiation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needed if the file does not state it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station: UTC offset of its clock (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For records shorter than a day, if the file does not state it. East is positive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station: time zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a clock that keeps summer time: a name such as Europe/Madrid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station: each time marks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For records shorter than a day, if the file does not state it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station: column of dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station: order in dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needed if a date such as 01/02/2024 could be read in two ways.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station: decimal mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needed if a number such as 1,234 could be read in two ways.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station: which one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name or number, if the table holds several; or the sheet of a workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station: column of diffuse radiation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station: column of humidity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station: column of albedo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of albedo, or of reflected radiation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaps in the record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A gap is never summed as zero. The output records the percentage that was filled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the station's humidity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its vapour pressure, dew point or relative humidity replaces VAPOR_PRESSURE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the station's albedo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its albedo, or its reflected over its global radiation, replaces ALBEDO.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either a station file (STATION) or a table (STATION_TABLE).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Band of the DEM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation model (DEM)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heights of the terrain or of a city's surface, in any CRS. Voids get no result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The band that holds the heights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic takes the band's unit or the vertical CRS, or else the horizontal unit (metres for a DEM in degrees).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terrain shadows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadows cast by the surrounding terrain, and the sky that it hides. Without them each cell is an endless uniform slope, as in the paper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadow search distance (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty: as far as the Earth's curve lets the DEM's relief be seen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizon directions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More are slower and more exact. Empty: 36, 48 or 72, by latitude and cell size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits the output. Terrain outside it still casts shadows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty: as many as QGIS is set to use. The result is the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mask has no polygons: choose another layer, or none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radiation at points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table of radiation at points by day, month or period, with a plotted report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each point's plane comes from a DEM, which also casts shadows, or from fields of slope and aspect, up to vertical. With neither it is flat. Fields override the DEM.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a station or a measured value the sky is the measured one, and otherwise clear. Sunrise and sunset are those on the slope, in decimal hours of solar time unless a UTC offset is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In any CRS. Their fields are copied to the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field of slopes (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field of aspects (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field of elevations (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets the air pressure. Without it: the DEM's height, the station's, or sea level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty: a station's whole record, or else today.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for each point and interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plots of the year's radiation, and of the skyline with the sun's paths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point {id} has no slope: fill in its field, or give a DEM.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is Allen, Trezza and Tasumi's (2006), integrated exactly between the times at which the sun clears the terrain. The result is in mean W/m², MJ/m² or kWh/m² of slope. The advanced parameters hold the atmosphere and other models.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear-sky radiation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solar radiation on every slope of a DEM under a cloudless sky, for a day or a period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A DEM and a date are all it needs. The DEM may be in degrees, feet or any projection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radiation from measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carries radiation measured on flat ground onto every slope of a DEM.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a weather station's own file, or a number, or a raster. Each day gets its own split into beam and diffuse, and records shorter than a day are used at their own step. Open, flat ground at the station gets back what was measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Percentage of the record that was filled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read station file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A weather station's file as a checked table, with a row for each day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This shows what the other algorithms read from the file; they do not need it as a step. Radiation is in mean W/m² and vapour pressure in kPa. A day with a gap is left empty, and its flags say why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the station's location is known, its unit and its clock are checked against the sun.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for each day, in mean W/m².</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days with no value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sky view and horizon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of the sky each cell sees, and how high its horizon is in each direction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sky-view factor runs from 0 to 1 and allows for the cell's own slope. Horizon angles are in degrees, in 36 bands unless the number of directions is set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map's style is not saved, because {path} would restyle another layer: give the map a name of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map is complete, but its style {path} cannot be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sunlit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In shadow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is in no format for a table: end its name with one of {endings}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is already an input or output of this run: choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The extent or mask lies outside {name}: check its place and its CRS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mask cannot be read ({cause}): give valid polygons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sun is below the horizon at that moment: check TIME and UTC_OFFSET.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A measurement at an instant is one number or one band, in W/m².</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An instant needs Meeus's sun: leave SUN_MODEL at its default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value:g} W/m² cannot be true with the sun at {elevation:.1f}°: check the measurement's unit, TIME and UTC_OFFSET.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for at least one of these outputs: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This would write {bands} bands of {cells} cells, {size:.0f} GB in all, and the limit is {limit:.0f} GB and {most} bands: ask for fewer bands or a smaller extent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is not a kind of file that can hold this map: end its name in .tif.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cell has a result: check that the DEM has heights in the area, and that every other raster covers it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} cannot be {value:g}: give a number from {low:g} to {high:g}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run was cancelled, and nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allen 2006 (Eq. 34)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weighted by the clear-sky transmittance at the slope's mean sun elevation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revfeim and Jones, unweighted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same ratio as above the atmosphere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revfeim, weighted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weighted by a cosine that falls from noon to sunset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bremner 1983</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weighted by the cosine of the zenith angle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Klein and Theilacker 1981</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the typical daily courses of global and diffuse radiation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hour by hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follows the clear-sky model through the day, or spreads a measured day over its hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic: as the model was published</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(a) One calculation a day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(b) Spread the day over its hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(c) Sunlit and unlit parts, with the day's sky</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(d) Sunlit and unlit parts, each with its own sky</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The beam follows the clear-sky beam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global follows Collares-Pereira and Rabl</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ASCE-EWRI 2005</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spencer 1971</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meeus 1999</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tian 2001</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{model} has no published coefficients: set {parameter}, or fit it to measured diffuse radiation with Compare diffuse models.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{model} gives its own diffuse radiation, so there is nothing to split: leave SPLIT_MODEL at its default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{model} gives its own course through the day: leave DAY_SHAPE at its default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no measured diffuse radiation to use: give it, or choose another SPLIT_MODEL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chosen models do not use {parameters}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{model}” is for daily totals, but this run follows the hours: choose another {parameter}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” is not known: choose one of {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ASCE-EWRI 2005 (Allen)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beam and diffuse from pressure, vapour pressure and turbidity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EPA 1971</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global radiation from the sun's elevation alone, for sea level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Klein 1948</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global radiation from air mass, humidity and dust.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Klein: dust, d</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Klein: ground reflectivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kennedy 1949</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global radiation from air mass and one transmission coefficient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kennedy: daily transmission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lee 1978</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Like Kennedy's, without the effect of elevation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lee: daily transmission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bird and Hulstrom 1981</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beam and diffuse from gases, ozone, water, aerosols and albedo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bird: forward scattering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bird: aerosol absorptance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bird: aerosol depth at 380 nm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bird: aerosol depth at 500 nm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bird: ozone (cm; empty: estimated)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bird: water (cm; empty: estimated)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allen anisotropic (Eqs 33, 40)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reindl's sky with Allen's sky factor, once a day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allen isotropic (Eq. 32)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An even sky, with the mean of Liu and Jordan's sky factor and Tian's.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Liu and Jordan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An even sky.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An even sky, whose share falls in a straight line with the slope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hay and Davies 1980</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clearer the sky, the more comes from around the sun.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reindl 1990</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hay and Davies's sky with a bright horizon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Klucher 1979</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From an even sky under cloud to Temps and Coulson's. Gives flat ground more than was measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temps and Coulson 1977</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A clear sky, bright at the horizon and near the sun. Gives flat ground more than was measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bugler 1977, revised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fixed share of the beam comes from around the sun.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bugler: circumsolar share of the beam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skartveit and Olseth 1986</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hay and Davies's sky with a bright zenith under cloud.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skartveit: zenith share under cloud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gueymard 1987</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mix of a clear and an overcast sky. Gives flat ground a little more or less than was measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Perez 1990</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circumsolar and horizon brightness fitted for eight kinds of sky. Gives flat ground less than was measured while the sun is below 5°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Perez 1987</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The earlier fit of the same model, with the same loss below 5°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allen 2006 (Eq. 41)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For any time step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tian 2001 (a line)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuse fraction = a × clearness + b, with a and b given or fitted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erbs 1982</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Separate curves for hourly, daily and monthly records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collares-Pereira and Rabl 1979</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For daily totals only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured diffuse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The station's own diffuse radiation, with Eq. 41 for its gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date of band {band} of {name} is not in the ordinary calendar: name each band by its date, as in 2024-06-21.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} “{value}” is not a date: write a real one as year-month-day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} {value} is out of range: give a year from {low} to {high}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time has no UTC offset, so the sun cannot be placed: give one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>END_DATE {last} is before DATE {first}: swap them, or correct the year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>START_HOUR must be earlier than END_HOUR.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No date is given: set DATE, and END_DATE for a period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is not numeric: give a number or an array of numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These shapes do not broadcast: {shapes}. Give arrays of one shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} cannot be read as a raster ({cause}): check the file, or export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} holds several rasters: choose one of {layers}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has no coordinate reference system, so its place on Earth is unknown: assign one in the layer's properties or with Assign Projection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has no cell size or origin: georeference it or warp it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latitude {latitude:.4f}°, longitude {longitude:.4f}°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its elevation is {metres:g} m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{model} has the least RMS error: it is CLEAR_SKY_MODEL {index}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The brightest days of a sound sensor follow the envelope, at a ratio near 1. A slow fall is drift or dirt, and a step is a cleaning or a new sensor. A dip in the line can also be a season with no clear day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear-sky models calibrated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{clear} of {days} days are clear. Every third is left out of the fit, and the errors are those of these {count} days: modelled less measured, in daily mean W/m².</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RMS error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RMS error (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S, +10% (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S, −10% (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per °C (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last three columns are the sensitivity to the dew point. S is Eq. 56 of Annear and Wells, for a dew point in °C that is changed by a tenth, so it vanishes at 0 °C and changes sign below. The last column is the change for 1 °C more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted coefficients</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Published range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at a limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global radiation alone cannot tell Bird's four coefficients apart, so they stay near their defaults where the data are silent. Use them together, and do not read them as measurements of the aerosol. Every fit also takes up any error of the sensor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All years together; lines are their means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daily mean W/m²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measurements under the clear-sky envelope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extraterrestrial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured over the envelope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level of the brightest days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{model} has the least RMSE: it is DIFFUSE_MODEL {index}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The spread shows how much the choice of model matters here. To learn which is right, give a tilted sensor's TILTED_COLUMN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuse models compared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope {slope:g}°, aspect {aspect:g}°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days that count: {count} of {days}. The models' means run from {low:.1f} to {high:.1f} W/m², against {flat:.1f} on the horizontal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean (W/m²)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the median (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RMSE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RMSE (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MAE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean of {column} is {mean:.1f} W/m². Errors are translated less measured, in W/m². The modified index of agreement, d, and the coefficient of efficiency, E, are 1 for a perfect match.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The models less their median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The models less the measurement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day's highest model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day's lowest model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Means of all years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured W/m²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Translated W/m²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tian's split, fitted to the measured diffuse radiation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuse fraction = a × clearness + b, with TIAN_A = {a:.3f} and TIAN_B = {b:.3f}. The line is for daily totals, and has an R² of {r2} over {count} days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuse fraction and clearness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global over extraterrestrial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuse over global</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{period}, from measured radiation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{period}, under a clear sky.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This report shows the first {count} of {total} points. The table has all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solar radiation at points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DEM has no height here, so there are no results.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation {elevation:.0f} m, slope {slope:.1f}°, aspect {aspect:.0f}°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation {elevation:.0f} m, flat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean global radiation is {watts} W/m², and the sun can shine {hours} hours a day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{percent:.3g} percent of the measurement stands in for gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear sky</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Translated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radiation on the plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N NE E SE S SW W NW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skyline and the sun's paths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction; dots mark hours of solar time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plane's own horizon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>21 June</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equinox</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>21 December</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} does not say where it was measured: set STATION_LATITUDE and STATION_LONGITUDE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A raster of the atmosphere has no value at the station: give a number instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turbidity, Kt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each day has the station's own humidity, whose mean on the clear days is {kpa:.2f} kPa.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The humidity is VAPOR_PRESSURE, {kpa:.2f} kPa, and not the station's own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly means have no clear days: give daily or shorter records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The station is taken to lie at sea level, which biases the fit if it does not: set STATION_ELEVATION.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days that lack over {percent:g} percent of their light are left out: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Many days of {name} have more light than the sun can give at that time, which biases the fit: check its location, and set STATION_TIME_ZONE or STATION_UTC_OFFSET.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The station has its own humidity, which USE_STATION_HUMIDITY would use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has too few clear days ({count} of {days}, and {fewest} are needed): give a longer or sunnier period, and check STATION_UNITS and the location.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} of {days} days are clear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best model ends on a limit of the published range of {parameters}: check the sensor's calibration, STATION_ELEVATION and the humidity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clear days have {percent:.0f} percent of the radiation under clean air: the sensor may be miscalibrated or dirty, or the days not truly clear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The brightest days differ by {percent:.0f} percent between years: if that is the sensor and not the air, set DATE and END_DATE to a period when it was sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no planes: give at least one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly means cannot rank the models: give daily or shorter records, or leave TILTED_COLUMN empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plane has a slope of {slope:g}° and an aspect of {aspect:g}°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No day of {name} has enough sunlit records to compare: check STATION_COLUMN, TILTED_COLUMN and the dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most days have gaps, so each day holds only the records that every sensor in use has, and its mean is lower than the whole day's.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ranking rests on few days ({count}), and may not hold in other weather or seasons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No model comes near {column}: check that SLOPE, ASPECT and ALBEDO are its sensor's.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flat plane cannot tell the models apart: set SLOPE to the sensor's.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no points: give at least one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This would write {rows} rows, and the limit is {limit}: ask for fewer points or a longer INTERVAL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} points have no height in {name}, so their rows are empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points with no elevation are taken to lie at {elevation:.0f} m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The slope of “{name}” has no aspect: set ASPECT_FIELD, or give a DEM.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No point lies on {name}: check the CRS of both layers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tian's a and b are not fitted: that needs at least {count} days, both sunny and cloudy, whose diffuse fraction falls as the sky clears.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has no band for {day}: choose dates that it covers without a gap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bands of {name} do not each have a date of their own: name them by their days, as in 2024-06-21, or give a single band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has {count} values: give one, or twelve for the months.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MEASURED_DIFFUSE would not be used: choose measured diffuse as the SPLIT_MODEL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no stations: give at least one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some stations have daily records and others shorter ones: make them all daily with Read station file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} lacks diffuse radiation in {count} records, which are split by Eq. 41.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has no column that is known as {parameter}: name it there, or do not ask for the station's own values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{parameter} of {name} is interpolated on {count} days that lack it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stations have no days in common: leave out those of other years.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has no location, which each of several stations needs: give it one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has no elevation, so none is allowed for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of {name}, only the days that all stations cover are used: {first} to {last}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has {count} bands: give one, or twelve for the months.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{raster} holds {value:g}, but {name} must be from {low:g} to {high:g}: check its unit, scale and NoData value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has no value for some cells, so they have no result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A vertical plane has no horizontal area: turn PER_HORIZONTAL_AREA off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} cannot be written ({cause}): free some disk space, close the file elsewhere, or choose another place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These would fit: {units}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not state the unit of {column}: set STATION_UNITS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{column} has no stated unit, and is read as mean W/m², which its name and values suggest; STATION_UNITS overrides that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{column} is in {unit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as {unit}, {column} is more than the sun gives above the atmosphere: check STATION_UNITS and the station's location.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as {unit}, {column} is very dark even on its brightest days: check STATION_UNITS and the station's location.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clock is {zone}. Each time marks: {label}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clock is not stated, so days are set by the daylight itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record's daylight is {hours:.1f} h out of step with the sun: check STATION_UTC_OFFSET, STATION_TIME_LABEL and the station's location.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file states neither its time zone nor whether times mark the start or the end of each interval: set STATION_UTC_OFFSET and STATION_TIME_LABEL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not state its time zone: set STATION_UTC_OFFSET.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not state whether times mark the start or the end of each interval: set STATION_TIME_LABEL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clock seems to change with summer time: set STATION_TIME_ZONE to a name such as America/Denver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sun suggests {zone}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sun suggests {start} if times mark the start, or {end} if the end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No single column is called {name}: set {parameter} to the name or number of one of {columns}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a typical year: it is shown as {year}, and serves for any year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STATION_UTC_OFFSET must lie between -12 and 14 hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time zone {zone} is not known here: set STATION_TIME_ZONE to a name such as Europe/Berlin, or use STATION_UTC_OFFSET instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record jumps from {before} to {after}: mend the date, or set DATE and END_DATE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time step changes on {date}: set DATE and END_DATE to one side of that day, or split the file there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number {value} could have decimals or thousands: set STATION_DECIMAL_MARK.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean W/m²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MJ/m² per record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kWh/m² per record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>J/cm² per record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Langleys per record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wh/m² per record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kJ/m² per record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>J/m² per record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean kW/m²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean MJ/m² per day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean kWh/m² per day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start of the interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Middle of the interval, or an instant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of the interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook has tables on the sheets {sheets}: set STATION_ID to one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has the format of {network}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column {column} holds no measurement as a plain number: check STATION_COLUMN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows whose date or time cannot be read, such as {example}, are left out: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates or times such as {example} cannot be read: check STATION_DATE_COLUMN and STATION_DATE_ORDER, or write them as 2024-01-31 13:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time is read from {time}, and global radiation from {column}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also read: {columns}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows come from several places: keep one station's rows in the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{parameter} overrides the file, which says {stated}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean vapour pressure is {kpa:.2f} kPa.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The station is at latitude {latitude:g}, longitude {longitude:g}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The station has no location, and is taken as local.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The station has no location, so it is not checked against the sun: set STATION_LATITUDE and STATION_LONGITUDE for that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a record every {minutes:g} min.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times are irregular, and rows within one step are averaged, not summed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row that ends before noon belongs to the day before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a record for each month, which is spread over its days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a record for each day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most times occur more than once with different values, first on {date}: keep one station's rows in the table, or set STATION_DATE_COLUMN to the full time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record runs from {first} to {last}: set DATE and END_DATE within it, or leave them empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part of a day at the start or end of the record is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The days from {first} to {last} are used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No record in daylight is usable: check STATION_COLUMN and STATION_UNITS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record has gaps in daylight, first on {date} (days affected: {count}): let GAPS fill them, or choose other dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaps are filled by the clear-sky index: {percent:.3g} percent of the period, on {count} of its {days} days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flagged records: {counts}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column {name} is not named as a vapour pressure, a dew point, or a relative humidity beside one air temperature: rename it, or clear STATION_HUMIDITY_COLUMN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not clear which column holds global radiation on the horizontal: set STATION_COLUMN to one of {columns}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{column} is the only column that can be global radiation, and is taken as such; STATION_COLUMN confirms or changes that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second header has {other} in place of {column}: split the file there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cells of {column} that are not numbers, such as {example}, count as missing: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row {row} has {cells} cells under {names} column names: mend it, or save the table with semicolons between its columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table holds the stations {stations}: set STATION_ID to one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STATION_ELEVATION must lie between -500 and 9000 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The station's location is incomplete or not on Earth: set both STATION_LATITUDE and STATION_LONGITUDE, in degrees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is beyond the limit of {rows} million records, {text} GB of text or {sheets} MB of unpacked workbook: split it by years.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} holds no table of dates and numbers: give STATION a text, CSV, EPW or xlsx file with a header row and at least one record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The station file {name} cannot be read ({reason}): check STATION.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column holds full dates: set STATION_DATE_COLUMN to one of {columns}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates such as {example} do not show whether the day, the month or the year comes first: set STATION_DATE_ORDER.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order of dates: {order}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has a height of {height:.0f} m, which is not on Earth: set the height unit (Z_UNITS), or declare that value as NoData.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} does not declare {code:g} as NoData, but it is read as a void.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The heights are read from {layer}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has no band {band}: choose a BAND from 1 to {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is a colour image, not heights: choose a DEM with one height per cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values of {name} are in “{unit}”, which is not a height: choose a DEM, or set the height unit (Z_UNITS).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} does not state its height unit, so its horizontal unit ({unit}) is used: set Z_UNITS if that is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CRS of {name} does not say where on Earth it lies ({cause}): assign its true CRS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The coordinates of {name} are not on Earth in its CRS ({crs}): assign its true CRS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of directions (DIRECTIONS) must be from 8 to 360.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search distance (SEARCH_DISTANCE) must be above 0 metres, or left empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadows are sought up to {distance:.0f} m away; the relief is {relief:.0f} m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total MJ/m²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total kWh/m²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mean W/m²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MJ/m²/day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kWh/m²/day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>J/cm²/day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>langley/day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A measurement of {value:g} is not radiation: give a number of 0 or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value:g} {unit} is more than the {limit:.3g} that reach the top of the atmosphere here on {day}: set MEASURED_UNITS to a unit that would fit ({fitting}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value:g} {unit} is more than the {limit:.3g} that reach the top of the atmosphere here on {day}, and no other unit fits: check the value and the date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value:g} {unit} would be an unusually dark day on {day}: check that MEASURED_UNITS should not be another ({fitting}).</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
