<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-made translation, not reviewed by a native speaker. Corrections are welcome. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>SlopeRadiation</name>
    <message>
        <source>Calibrate clear-sky models</source>
        <translation>Calibrar modelos de cielo despejado</translation>
    </message>
    <message>
        <source>The clear-sky models fitted to a station's clear days, and ranked.</source>
        <translation>Los modelos de cielo despejado, ajustados a los días despejados de una estación y clasificados.</translation>
    </message>
    <message>
        <source>Each model's coefficients are fitted within their published ranges on two of every three clear days, and the models are ranked by their RMS error on the third. BEST_MODEL can be the CLEAR_SKY_MODEL of a later step, and each other number the parameter of its name.</source>
        <translation>Los coeficientes de cada modelo se ajustan, dentro de sus rangos publicados, con dos de cada tres días despejados, y los modelos se clasifican por su error RMS en el tercero. BEST_MODEL puede ser el CLEAR_SKY_MODEL de un paso posterior, y cada uno de los demás números, el parámetro del mismo nombre.</translation>
    </message>
    <message>
        <source>The fit holds for the humidity and albedo that it was made with. It also takes up any error of the sensor, so look at the report for drift first.</source>
        <translation>El ajuste vale para la humedad y el albedo con que se hizo. También absorbe cualquier error del sensor, así que mire antes en el informe si hay deriva.</translation>
    </message>
    <message>
        <source>Empty: the whole record.</source>
        <translation>Vacío: toda la serie.</translation>
    </message>
    <message>
        <source>Clear-sky models</source>
        <translation>Modelos de cielo despejado</translation>
    </message>
    <message>
        <source>A row for each model, with its errors in mean W/m² and its coefficients.</source>
        <translation>Una fila por modelo, con sus errores en W/m² medios y sus coeficientes.</translation>
    </message>
    <message>
        <source>The ranking, and the measurements under the clear-sky envelope.</source>
        <translation>La clasificación y las mediciones bajo la envolvente de cielo despejado.</translation>
    </message>
    <message>
        <source>Index of the best model</source>
        <translation>Índice del mejor modelo</translation>
    </message>
    <message>
        <source>Clear days</source>
        <translation>Días despejados</translation>
    </message>
    <message>
        <source>Vapour pressure (kPa)</source>
        <translation>Presión de vapor (kPa)</translation>
    </message>
    <message>
        <source>Compare diffuse models</source>
        <translation>Comparar modelos de difusa</translation>
    </message>
    <message>
        <source>Every diffuse model on one plane at a station, ranked if a sensor is on it.</source>
        <translation>Todos los modelos de difusa en un plano de una estación, clasificados si hay un sensor en él.</translation>
    </message>
    <message>
        <source>Without a tilted sensor, the result is the models' spread. With one, they are ranked by the RMSE of daily means, and BEST_MODEL can be the DIFFUSE_MODEL of a later step.</source>
        <translation>Sin sensor inclinado, el resultado es la dispersión de los modelos. Con él, se clasifican por el RMSE de las medias diarias, y BEST_MODEL puede ser el DIFFUSE_MODEL de un paso posterior.</translation>
    </message>
    <message>
        <source>Gaps are never filled: days with gaps are left out, or, if most days have some, only the records that both sensors have are compared. If the station measures diffuse radiation, Tian's a and b are fitted to its daily totals.</source>
        <translation>Las lagunas nunca se rellenan: se omiten los días con lagunas o, si la mayoría las tiene, solo se comparan los registros comunes a ambos sensores. Si la estación mide la radiación difusa, a y b de Tian se ajustan a sus totales diarios.</translation>
    </message>
    <message>
        <source>With a tilted sensor, the models after Ineichen, Josefsson, and Cohen and Zerpa are also refitted to it, and so is a monthly regression after McFarland. They follow the ranking in rows of their own, scored on days or months that were left out of the fit.</source>
        <translation>Con un sensor inclinado, también se reajustan a él los modelos según Ineichen, Josefsson, y Cohen y Zerpa, y se ajusta una regresión mensual según McFarland. Siguen a la clasificación en filas propias, evaluados en días o meses que quedaron fuera del ajuste.</translation>
    </message>
    <message>
        <source>Slope (°)</source>
        <translation>Pendiente (°)</translation>
    </message>
    <message>
        <source>From 0 for flat to 90 for vertical.</source>
        <translation>De 0 (horizontal) a 90 (vertical).</translation>
    </message>
    <message>
        <source>Aspect (°)</source>
        <translation>Orientación (°)</translation>
    </message>
    <message>
        <source>Empty: facing the equator.</source>
        <translation>Vacío: hacia el ecuador.</translation>
    </message>
    <message>
        <source>Column of the tilted sensor</source>
        <translation>Columna del sensor inclinado</translation>
    </message>
    <message>
        <source>The name, or the number from 1, of the global radiation measured on this plane.</source>
        <translation>El nombre, o el número contando desde 1, de la columna de radiación global medida en este plano.</translation>
    </message>
    <message>
        <source>Diffuse models</source>
        <translation>Modelos de difusa</translation>
    </message>
    <message>
        <source>A row for each model, in mean W/m².</source>
        <translation>Una fila por modelo, en W/m² medios.</translation>
    </message>
    <message>
        <source>Diffuse models by day</source>
        <translation>Modelos de difusa por día</translation>
    </message>
    <message>
        <source>A row for each day that counts and a column for each model, in mean W/m².</source>
        <translation>Una fila por día válido y una columna por modelo, en W/m² medios.</translation>
    </message>
    <message>
        <source>The ranking, with a scatter plot for each model.</source>
        <translation>La clasificación, con un diagrama de dispersión por modelo.</translation>
    </message>
    <message>
        <source>Tian: slope, a</source>
        <translation>Tian: pendiente, a</translation>
    </message>
    <message>
        <source>Tian: intercept, b</source>
        <translation>Tian: ordenada en el origen, b</translation>
    </message>
    <message>
        <source>{model}, refitted</source>
        <translation>{model}, reajustado</translation>
    </message>
    <message>
        <source>Radiation and shadow at an instant</source>
        <translation>Radiación y sombra en un instante</translation>
    </message>
    <message>
        <source>Irradiance, incidence and shadow at one moment, such as a satellite's overpass.</source>
        <translation>Irradiancia, incidencia y sombra en un instante, como el del paso de un satélite.</translation>
    </message>
    <message>
        <source>Give the time as a clock shows it, with that clock's time zone or UTC offset. The sun's position is Meeus's, with refraction. Radiation is in W/m² of slope, under a clear sky unless a measured value is given.</source>
        <translation>Indique la hora como la muestra un reloj, con la zona horaria o el desfase UTC de ese reloj. La posición del sol es la de Meeus, con refracción. La radiación está en W/m² de ladera, con cielo despejado salvo que se indique un valor medido.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Empty: today.</source>
        <translation>Vacío: hoy.</translation>
    </message>
    <message>
        <source>Clock time</source>
        <translation>Hora del reloj</translation>
    </message>
    <message>
        <source>Hours and minutes on a 24-hour clock. Empty: solar noon.</source>
        <translation>Horas y minutos en formato de 24 horas. Vacío: mediodía solar.</translation>
    </message>
    <message>
        <source>Empty: the UTC offset counts.</source>
        <translation>Vacío: cuenta el desfase UTC.</translation>
    </message>
    <message>
        <source>Measured global radiation (W/m²)</source>
        <translation>Radiación global medida (W/m²)</translation>
    </message>
    <message>
        <source>On flat, open ground at that moment. Empty: a clear sky.</source>
        <translation>En terreno llano y abierto en ese instante. Vacío: cielo despejado.</translation>
    </message>
    <message>
        <source>Measured values as a raster</source>
        <translation>Valores medidos como ráster</translation>
    </message>
    <message>
        <source>In place of the number: one band in W/m², or a series that has that time.</source>
        <translation>En lugar del número: una banda en W/m², o una serie que contenga esa hora.</translation>
    </message>
    <message>
        <source>Sun's elevation at the DEM's centre (°)</source>
        <translation>Altura solar en el centro del MDE (°)</translation>
    </message>
    <message>
        <source>Sun's azimuth at the DEM's centre (°)</source>
        <translation>Acimut solar en el centro del MDE (°)</translation>
    </message>
    <message>
        <source>No TIME is given, so solar noon is used.</source>
        <translation>No se ha indicado TIME, así que se usa el mediodía solar.</translation>
    </message>
    <message>
        <source>HTML files (*.html)</source>
        <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>The direction that the plane faces, clockwise from true north: 90 east, 180 south.</source>
        <translation>La dirección hacia la que mira el plano, en sentido horario desde el norte geográfico: 90 este, 180 sur.</translation>
    </message>
    <message>
        <source>Each day</source>
        <translation>Cada día</translation>
    </message>
    <message>
        <source>The mean of the period</source>
        <translation>La media del periodo</translation>
    </message>
    <message>
        <source>The mean of a year</source>
        <translation>La media de un año</translation>
    </message>
    <message>
        <source>Several stations</source>
        <translation>Varias estaciones</translation>
    </message>
    <message>
        <source>Measured value</source>
        <translation>Valor medido</translation>
    </message>
    <message>
        <source>Global radiation on flat, open ground, in the unit below. It holds for each day.</source>
        <translation>Radiación global en terreno llano y abierto, en la unidad indicada abajo. Vale para cada día.</translation>
    </message>
    <message>
        <source>Unit of the measured value</source>
        <translation>Unidad del valor medido</translation>
    </message>
    <message>
        <source>For a number or a raster. A unit that the file states wins over the first choice.</source>
        <translation>Para un número o un ráster. La unidad que indique el archivo prevalece sobre la primera opción.</translation>
    </message>
    <message>
        <source>NetCDF, GRIB or any other raster, as it was downloaded: hours, days, months, twelve months of any year, or one band. Any stations will correct it.</source>
        <translation>NetCDF, GRIB o cualquier otro ráster, tal como se descargó: horas, días, meses, doce meses de cualquier año o una banda. Si hay estaciones, lo corrigen.</translation>
    </message>
    <message>
        <source>What the measured value stands for</source>
        <translation>Qué representa el valor medido</translation>
    </message>
    <message>
        <source>For a number or a single band. A mean is shared among days by their sunlight.</source>
        <translation>Para un número o una sola banda. Una media se reparte entre los días según su luz solar.</translation>
    </message>
    <message>
        <source>Points whose clear-sky index is interpolated. Their records are in files that a field names, in one station file or table that an id joins, or in the layer's own rows.</source>
        <translation>Puntos cuyo índice de cielo despejado se interpola. Sus registros están en archivos que nombra un campo, en un único archivo o tabla de estación unido por un id, o en las propias filas de la capa.</translation>
    </message>
    <message>
        <source>Stations: field of files</source>
        <translation>Estaciones: campo de archivos</translation>
    </message>
    <message>
        <source>Each station's file. A relative path starts at the layer's folder.</source>
        <translation>El archivo de cada estación. Una ruta relativa parte de la carpeta de la capa.</translation>
    </message>
    <message>
        <source>Stations: field of ids</source>
        <translation>Estaciones: campo de id</translation>
    </message>
    <message>
        <source>Each station's name or number, as the station file or table has it.</source>
        <translation>El nombre o número de cada estación, tal como figura en el archivo o la tabla de estación.</translation>
    </message>
    <message>
        <source>Stations: field of elevations (m)</source>
        <translation>Estaciones: campo de altitudes (m)</translation>
    </message>
    <message>
        <source>Without it, each file's own elevation is used.</source>
        <translation>Sin él, se usa la altitud de cada archivo.</translation>
    </message>
    <message>
        <source>Measured values in several files</source>
        <translation>Valores medidos en varios archivos</translation>
    </message>
    <message>
        <source>In place of one raster: files, folders or zips of one product.</source>
        <translation>En lugar de un ráster: archivos, carpetas o zips de un mismo producto.</translation>
    </message>
    <message>
        <source>Grid: time zone</source>
        <translation>Malla: zona horaria</translation>
    </message>
    <message>
        <source>For hours in local time: an offset such as +08:00, or a name such as Europe/Madrid. Empty: the zone that the file states, or else UTC.</source>
        <translation>Para horas en hora local: un desfase como +08:00, o un nombre como Europe/Madrid. Vacío: la zona que indica el archivo o, si no, UTC.</translation>
    </message>
    <message>
        <source>Grid: each time marks</source>
        <translation>Malla: cada hora marca</translation>
    </message>
    <message>
        <source>Automatic: what the file states, or else what fits the sun.</source>
        <translation>Automático: lo que indica el archivo o, si no, lo que encaja con el sol.</translation>
    </message>
    <message>
        <source>Measured diffuse radiation</source>
        <translation>Radiación difusa medida</translation>
    </message>
    <message>
        <source>In the unit of the measured value. The most accurate method uses it, as does the split by measured diffuse.</source>
        <translation>En la unidad del valor medido. La usan el método más preciso y la separación por difusa medida.</translation>
    </message>
    <message>
        <source>Several measurements are given: keep a number, a grid or stations. Only a grid and stations go together.</source>
        <translation>Se han indicado varias mediciones: deje un número, una malla o estaciones. Solo una malla y estaciones van juntas.</translation>
    </message>
    <message>
        <source>No measurement is given: set one of STATION, MEASURED and MEASURED_RASTER.</source>
        <translation>No se ha indicado ninguna medición: indique STATION, MEASURED o MEASURED_RASTER.</translation>
    </message>
    <message>
        <source>Station {id} cannot be matched with its records: set {name}, and fill that field.</source>
        <translation>La estación {id} no se puede asociar a sus registros: indique {name} y rellene ese campo.</translation>
    </message>
    <message>
        <source>The whole period</source>
        <translation>Todo el periodo</translation>
    </message>
    <message>
        <source>Each month</source>
        <translation>Cada mes</translation>
    </message>
    <message>
        <source>Each hour</source>
        <translation>Cada hora</translation>
    </message>
    <message>
        <source>Each year</source>
        <translation>Cada año</translation>
    </message>
    <message>
        <source>Each calendar month, averaged over the years</source>
        <translation>Cada mes del calendario, promediado entre los años</translation>
    </message>
    <message>
        <source>The day, or the first day of a period.</source>
        <translation>El día, o el primer día de un periodo.</translation>
    </message>
    <message>
        <source>End date</source>
        <translation>Fecha final</translation>
    </message>
    <message>
        <source>The last day of the period, which is included.</source>
        <translation>El último día del periodo, que se incluye.</translation>
    </message>
    <message>
        <source>In local solar time, in which noon is 12, or on the clock of the time zone. Only light between the two hours counts; a day's mean in W/m² is still over 24 hours.</source>
        <translation>En hora solar local, en la que el mediodía son las 12, o en el reloj de la zona horaria. Solo cuenta la luz entre las dos horas; la media diaria en W/m² sigue siendo de 24 horas.</translation>
    </message>
    <message>
        <source>One result for</source>
        <translation>Un resultado para</translation>
    </message>
    <message>
        <source>What each band of a map, or each row of a table, covers.</source>
        <translation>Lo que abarca cada banda de un mapa o cada fila de una tabla.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>A mean or a total over the interval, per square metre of slope.</source>
        <translation>Una media o un total del intervalo, por metro cuadrado de ladera.</translation>
    </message>
    <message>
        <source>From hour (h)</source>
        <translation>Desde la hora (h)</translation>
    </message>
    <message>
        <source>To hour (h)</source>
        <translation>Hasta la hora (h)</translation>
    </message>
    <message>
        <source>Empty: hours are local solar time.</source>
        <translation>Vacío: las horas son de tiempo solar local.</translation>
    </message>
    <message>
        <source>Per square metre of map</source>
        <translation>Por metro cuadrado de mapa</translation>
    </message>
    <message>
        <source>Divides by the cosine of the slope (Eq. 43), as a water or energy balance needs.</source>
        <translation>Divide por el coseno de la pendiente (ec. 43), como requiere un balance hídrico o de energía.</translation>
    </message>
    <message>
        <source>No DATE is given, so today is used: {day}.</source>
        <translation>No se ha indicado DATE, así que se usa la fecha de hoy: {day}.</translation>
    </message>
    <message>
        <source>A name such as Europe/Madrid, which knows its summer time, or an offset such as +02:00.</source>
        <translation>Un nombre como Europe/Madrid, que conoce su horario de verano, o un desfase como +02:00.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zona horaria</translation>
    </message>
    <message>
        <source>UTC offset of the clock (h)</source>
        <translation>Desfase UTC del reloj (h)</translation>
    </message>
    <message>
        <source>East of Greenwich is positive. Include summer time: 2 for a summer day in Madrid.</source>
        <translation>Positivo al este de Greenwich. Incluya el horario de verano: 2 para un día de verano en Madrid.</translation>
    </message>
    <message>
        <source>Clear sky</source>
        <translation>Cielo despejado</translation>
    </message>
    <message>
        <source>A station's file</source>
        <translation>El archivo de una estación</translation>
    </message>
    <message>
        <source>A station's table in QGIS</source>
        <translation>La tabla de una estación en QGIS</translation>
    </message>
    <message>
        <source>A grid, such as ERA5</source>
        <translation>Una malla, como ERA5</translation>
    </message>
    <message>
        <source>A grid in several files</source>
        <translation>Una malla en varios archivos</translation>
    </message>
    <message>
        <source>A grid, corrected by a station</source>
        <translation>Una malla, corregida por una estación</translation>
    </message>
    <message>
        <source>A grid, corrected by several stations</source>
        <translation>Una malla, corregida por varias estaciones</translation>
    </message>
    <message>
        <source>One measured value</source>
        <translation>Un solo valor medido</translation>
    </message>
    <message>
        <source>More outputs</source>
        <translation>Más salidas</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Medición</translation>
    </message>
    <message>
        <source>Reading the station's file</source>
        <translation>Lectura del archivo de la estación</translation>
    </message>
    <message>
        <source>Terrain, buildings and trees</source>
        <translation>Terreno, edificios y árboles</translation>
    </message>
    <message>
        <source>Hours and area</source>
        <translation>Horas y área</translation>
    </message>
    <message>
        <source>Air and ground</source>
        <translation>Aire y suelo</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>Actual vapour pressure near the ground: about 0.5 in dry or cold air, 3 in the humid tropics.</source>
        <translation>Presión real de vapor cerca del suelo: alrededor de 0.5 en aire seco o frío, 3 en el trópico húmedo.</translation>
    </message>
    <message>
        <source>Turbidity coefficient (0–1)</source>
        <translation>Coeficiente de turbidez (0–1)</translation>
    </message>
    <message>
        <source>ASCE-EWRI's Kt, which has no unit: 1 for clean air, 0.5 for very dusty or polluted air.</source>
        <translation>El Kt de ASCE-EWRI, adimensional: 1 para aire limpio, 0.5 para aire con mucho polvo o muy contaminado.</translation>
    </message>
    <message>
        <source>Ground albedo (0–1)</source>
        <translation>Albedo del suelo (0–1)</translation>
    </message>
    <message>
        <source>The share of light that the surrounding ground reflects: 0.2 for grass, 0.8 for fresh snow.</source>
        <translation>La fracción de luz que refleja el terreno circundante: 0.2 para hierba, 0.8 para nieve reciente.</translation>
    </message>
    <message>
        <source>Clear-sky model</source>
        <translation>Modelo de cielo despejado</translation>
    </message>
    <message>
        <source>Radiation on flat ground under a cloudless sky.</source>
        <translation>Radiación en terreno llano bajo un cielo sin nubes.</translation>
    </message>
    <message>
        <source>Split into beam and diffuse</source>
        <translation>Separación en directa y difusa</translation>
    </message>
    <message>
        <source>How global radiation is divided.</source>
        <translation>Cómo se divide la radiación global.</translation>
    </message>
    <message>
        <source>Daily beam model</source>
        <translation>Modelo de directa diaria</translation>
    </message>
    <message>
        <source>How a day's beam is taken to the slope.</source>
        <translation>Cómo se transpone a la ladera la radiación directa de un día.</translation>
    </message>
    <message>
        <source>Diffuse model</source>
        <translation>Modelo de difusa</translation>
    </message>
    <message>
        <source>Where in the sky the diffuse radiation comes from.</source>
        <translation>De qué parte del cielo procede la radiación difusa.</translation>
    </message>
    <message>
        <source>Diffuse model on daily data</source>
        <translation>Modelo de difusa con datos diarios</translation>
    </message>
    <message>
        <source>Hay's four ways of applying a diffuse model to a whole day.</source>
        <translation>Las cuatro formas de Hay de aplicar un modelo de difusa a un día entero.</translation>
    </message>
    <message>
        <source>Course of a day</source>
        <translation>Ciclo diario</translation>
    </message>
    <message>
        <source>How a daily total is spread over the hours, when a model needs them.</source>
        <translation>Cómo se reparte un total diario entre las horas, cuando un modelo las necesita.</translation>
    </message>
    <message>
        <source>Reflection model</source>
        <translation>Modelo de reflexión</translation>
    </message>
    <message>
        <source>The ground that reflects light onto a slope. To see it lit, the run needs shadows. Temps and Coulson's is open ground that is brightest towards the sun and away from it.</source>
        <translation>El suelo que refleja luz sobre una ladera. Para verlo iluminado, el cálculo necesita sombras. El de Temps y Coulson es un suelo despejado, más brillante hacia el sol y en sentido opuesto.</translation>
    </message>
    <message>
        <source>Sun model</source>
        <translation>Modelo solar</translation>
    </message>
    <message>
        <source>The source of the sun's declination and distance.</source>
        <translation>La fuente de la declinación y la distancia del sol.</translation>
    </message>
    <message>
        <source>{label} by month</source>
        <translation>{label} por mes</translation>
    </message>
    <message>
        <source>Twelve numbers from January to December, in place of the single one.</source>
        <translation>Doce números, de enero a diciembre, en lugar del valor único.</translation>
    </message>
    <message>
        <source>{label} as a raster</source>
        <translation>{label} como ráster</translation>
    </message>
    <message>
        <source>In any CRS, in place of the number. Twelve bands are the twelve months.</source>
        <translation>En cualquier SRC, en lugar del número. Doce bandas son los doce meses.</translation>
    </message>
    <message>
        <source>{name} is given both by month and as a raster: clear one of them.</source>
        <translation>{name} se ha indicado por mes y como ráster: borre uno de los dos.</translation>
    </message>
    <message>
        <source>The share of a measured day's radiation that falls before solar noon: one number, or twelve from January to December. Read station file finds them from hourly records. Empty: equal halves. The idea is Jain's, and the form ours.</source>
        <translation>La fracción de la radiación de un día medido que llega antes del mediodía solar: un número, o doce de enero a diciembre. Leer archivo de estación los obtiene de registros horarios. Vacío: mitades iguales. La idea es de Jain y la forma es nuestra.</translation>
    </message>
    <message>
        <source>Morning's share (0–1), after Jain</source>
        <translation>Fracción de la mañana (0–1), según Jain</translation>
    </message>
    <message>
        <source>The most accurate method follows sun and cloud through the day, with the Perez-Driesse sky and reflection from the ground as it is lit. It takes longer. Any model that is changed from its first choice overrides it.</source>
        <translation>El método más exacto sigue el sol y las nubes a lo largo del día, con el cielo de Perez-Driesse y la reflexión del suelo según está iluminado. Tarda más. Prevalece todo modelo que se cambie de su primera opción.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Used only by {model}. It has no unit unless its label gives one.</source>
        <translation>Solo lo usa {model}. Es adimensional, salvo que su etiqueta indique una unidad.</translation>
    </message>
    <message>
        <source>The default is our fit, and Compare diffuse models refits it.</source>
        <translation>El valor predeterminado es un ajuste nuestro, y Comparar modelos de difusa lo reajusta.</translation>
    </message>
    <message>
        <source>Fill by the clear-sky index</source>
        <translation>Rellenar con el índice de cielo despejado</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>The sensor is in the open</source>
        <translation>El sensor está en campo abierto</translation>
    </message>
    <message>
        <source>The sensor has the DEM's horizon</source>
        <translation>El sensor tiene el horizonte del MDE</translation>
    </message>
    <message>
        <source>Station file</source>
        <translation>Archivo de estación</translation>
    </message>
    <message>
        <source>Station table</source>
        <translation>Tabla de estación</translation>
    </message>
    <message>
        <source>Overrides the file. With no location, the measurement is taken as local.</source>
        <translation>Prevalece sobre el archivo. Sin ubicación, la medición se considera local.</translation>
    </message>
    <message>
        <source>Its name, or its number from 1, if it is not recognised.</source>
        <translation>Su nombre, o su número contando desde 1, si no se reconoce.</translation>
    </message>
    <message>
        <source>Station latitude (° north)</source>
        <translation>Latitud de la estación (° norte)</translation>
    </message>
    <message>
        <source>Station longitude (° east)</source>
        <translation>Longitud de la estación (° este)</translation>
    </message>
    <message>
        <source>Station elevation (m)</source>
        <translation>Altitud de la estación (m)</translation>
    </message>
    <message>
        <source>Overrides the file. Ground above the station gets a stronger beam.</source>
        <translation>Prevalece sobre el archivo. El terreno más alto que la estación recibe más radiación directa.</translation>
    </message>
    <message>
        <source>The file as your network or logger wrote it: text, xlsx or EPW, with records from one minute to one month. The log says what was understood.</source>
        <translation>El archivo tal como lo escribió su red o su registrador: texto, xlsx o EPW, con registros de un minuto a un mes. La pestaña «Registro» indica cómo se ha interpretado.</translation>
    </message>
    <message>
        <source>A table that is loaded in QGIS, in place of a file.</source>
        <translation>Una tabla cargada en QGIS, en lugar de un archivo.</translation>
    </message>
    <message>
        <source>Station: column of global radiation</source>
        <translation>Estación: columna de radiación global</translation>
    </message>
    <message>
        <source>Station: unit of radiation</source>
        <translation>Estación: unidad de radiación</translation>
    </message>
    <message>
        <source>Needed if the file does not state it.</source>
        <translation>Necesaria si el archivo no la indica.</translation>
    </message>
    <message>
        <source>Station: UTC offset of its clock (h)</source>
        <translation>Estación: desfase UTC de su reloj (h)</translation>
    </message>
    <message>
        <source>For records shorter than a day, if the file does not state it. East is positive.</source>
        <translation>Para registros de menos de un día, si el archivo no lo indica. Positivo al este.</translation>
    </message>
    <message>
        <source>Station: time zone</source>
        <translation>Estación: zona horaria</translation>
    </message>
    <message>
        <source>For a clock that keeps summer time: a name such as Europe/Madrid.</source>
        <translation>Para un reloj que sigue el horario de verano: un nombre como Europe/Madrid.</translation>
    </message>
    <message>
        <source>Station: each time marks</source>
        <translation>Estación: cada hora marca</translation>
    </message>
    <message>
        <source>For records shorter than a day, if the file does not state it.</source>
        <translation>Para registros de menos de un día, si el archivo no lo indica.</translation>
    </message>
    <message>
        <source>Station: column of dates</source>
        <translation>Estación: columna de fechas</translation>
    </message>
    <message>
        <source>Station: order in dates</source>
        <translation>Estación: orden en las fechas</translation>
    </message>
    <message>
        <source>Needed if a date such as 01/02/2024 could be read in two ways.</source>
        <translation>Necesario si una fecha como 01/02/2024 puede leerse de dos formas.</translation>
    </message>
    <message>
        <source>Station: decimal mark</source>
        <translation>Estación: separador decimal</translation>
    </message>
    <message>
        <source>Needed if a number such as 1,234 could be read in two ways.</source>
        <translation>Necesario si un número como 1,234 puede leerse de dos formas.</translation>
    </message>
    <message>
        <source>Station: which one</source>
        <translation>Estación: cuál</translation>
    </message>
    <message>
        <source>Its name or number, if the table holds several; or the sheet of a workbook.</source>
        <translation>Su nombre o número, si la tabla contiene varias; o la hoja de un libro.</translation>
    </message>
    <message>
        <source>Station: column of diffuse radiation</source>
        <translation>Estación: columna de radiación difusa</translation>
    </message>
    <message>
        <source>Station: column of direct radiation</source>
        <translation>Estación: columna de radiación directa</translation>
    </message>
    <message>
        <source>For files with direct and diffuse but no global radiation. They are added.</source>
        <translation>Para archivos con radiación directa y difusa, pero sin global. Las dos se suman.</translation>
    </message>
    <message>
        <source>Station: column of humidity</source>
        <translation>Estación: columna de humedad</translation>
    </message>
    <message>
        <source>Station: column of albedo</source>
        <translation>Estación: columna de albedo</translation>
    </message>
    <message>
        <source>Of albedo, or of reflected radiation.</source>
        <translation>De albedo o de radiación reflejada.</translation>
    </message>
    <message>
        <source>Estimate radiation</source>
        <translation>Estimar la radiación</translation>
    </message>
    <message>
        <source>For a station with no pyranometer, or for its gaps. The coefficients are FAO-56's, or are fitted to the file's measured days. The output counts the estimated days.</source>
        <translation>Para una estación sin piranómetro, o para sus lagunas. Los coeficientes son los de FAO-56, o se ajustan a los días medidos del archivo. La salida cuenta los días estimados.</translation>
    </message>
    <message>
        <source>Station: shade of the terrain</source>
        <translation>Estación: sombra del terreno</translation>
    </message>
    <message>
        <source>A valley's shade must not be taken for cloud. Automatic allows for the DEM's horizon at a located station, unless the record is modelled, or too bright for that horizon.</source>
        <translation>La sombra de un valle no debe tomarse por nubes. Automático tiene en cuenta el horizonte del MDE en una estación con ubicación, salvo que el registro sea modelado o demasiado luminoso para ese horizonte.</translation>
    </message>
    <message>
        <source>For a station among mountains, whose shade would pass for cloud or a wrong clock.</source>
        <translation>Para una estación entre montañas, cuya sombra pasaría por nubes o por un reloj erróneo.</translation>
    </message>
    <message>
        <source>Gaps in the record</source>
        <translation>Lagunas en la serie</translation>
    </message>
    <message>
        <source>A gap is never summed as zero. The output records the percentage that was filled.</source>
        <translation>Una laguna nunca se suma como cero. La salida recoge el porcentaje rellenado.</translation>
    </message>
    <message>
        <source>Use the station's humidity</source>
        <translation>Usar la humedad de la estación</translation>
    </message>
    <message>
        <source>Its vapour pressure, dew point or relative humidity replaces VAPOR_PRESSURE.</source>
        <translation>Su presión de vapor, punto de rocío o humedad relativa sustituye a VAPOR_PRESSURE.</translation>
    </message>
    <message>
        <source>Use the station's albedo</source>
        <translation>Usar el albedo de la estación</translation>
    </message>
    <message>
        <source>Its albedo, or its reflected over its global radiation, replaces ALBEDO.</source>
        <translation>Su albedo, o el cociente entre su radiación reflejada y la global, sustituye a ALBEDO.</translation>
    </message>
    <message>
        <source>Give either a station file (STATION) or a table (STATION_TABLE).</source>
        <translation>Indique o bien un archivo de estación (STATION) o bien una tabla (STATION_TABLE).</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pies</translation>
    </message>
    <message>
        <source>Smooth terrain</source>
        <translation>Terreno suave</translation>
    </message>
    <message>
        <source>Buildings and other steps</source>
        <translation>Edificios y otros escalones</translation>
    </message>
    <message>
        <source>Band of the DEM</source>
        <translation>Banda del MDE</translation>
    </message>
    <message>
        <source>Elevation model (DEM)</source>
        <translation>Modelo de elevaciones (MDE)</translation>
    </message>
    <message>
        <source>Heights of the terrain or of a city's surface, in any CRS. Voids get no result.</source>
        <translation>Alturas del terreno o de la superficie de una ciudad, en cualquier SRC. Los huecos quedan sin resultado.</translation>
    </message>
    <message>
        <source>The band that holds the heights.</source>
        <translation>La banda que contiene las alturas.</translation>
    </message>
    <message>
        <source>Height unit</source>
        <translation>Unidad de altura</translation>
    </message>
    <message>
        <source>Automatic takes the band's unit or the vertical CRS, or else the horizontal unit (metres for a DEM in degrees).</source>
        <translation>«Automático» toma la unidad de la banda o del SRC vertical o, en su defecto, la unidad horizontal (metros para un MDE en grados).</translation>
    </message>
    <message>
        <source>Kind of surface</source>
        <translation>Tipo de superficie</translation>
    </message>
    <message>
        <source>With buildings, roofs keep their slope up to the edge, and walls are upright. Automatic looks for walls in the heights.</source>
        <translation>Con edificios, los tejados conservan su pendiente hasta el borde y los muros son verticales. «Automático» busca muros en las alturas.</translation>
    </message>
    <message>
        <source>Terrain shadows</source>
        <translation>Sombras del terreno</translation>
    </message>
    <message>
        <source>Shadows cast by the surrounding terrain, and the sky that it hides. Without them each cell is an endless uniform slope, as in the paper.</source>
        <translation>Las sombras que proyecta el terreno circundante y el cielo que oculta. Sin ellas, cada celda es una ladera uniforme e infinita, como en el artículo.</translation>
    </message>
    <message>
        <source>Shadow search distance (m)</source>
        <translation>Distancia de búsqueda de sombras (m)</translation>
    </message>
    <message>
        <source>Empty: as far as the Earth's curve lets the DEM's relief be seen.</source>
        <translation>Vacío: hasta donde la curvatura terrestre deja ver el relieve del MDE.</translation>
    </message>
    <message>
        <source>Horizon directions</source>
        <translation>Direcciones del horizonte</translation>
    </message>
    <message>
        <source>More are slower and more exact. Empty: 36, 48 or 72, by latitude and surface.</source>
        <translation>Con más, el cálculo es más lento y más exacto. Vacío: 36, 48 o 72, según la latitud y la superficie.</translation>
    </message>
    <message>
        <source>Share of light that passes a crown (0–1)</source>
        <translation>Fracción de luz que atraviesa una copa (0–1)</translation>
    </message>
    <message>
        <source>One number, or twelve from January to December for trees that shed their leaves: about 0.05 in leaf, and 0.5 when bare.</source>
        <translation>Un número, o doce de enero a diciembre para árboles de hoja caduca: cerca de 0,05 con hojas y 0,5 sin ellas.</translation>
    </message>
    <message>
        <source>Open share of a tree's height, below its crown</source>
        <translation>Parte libre de la altura de un árbol, bajo su copa</translation>
    </message>
    <message>
        <source>With 0 the crowns reach the ground. With 0.4, a tree of 15 m has its crown from 6 m up, and a low sun shines beneath it. That takes several times as long.</source>
        <translation>Con 0 las copas llegan al suelo. Con 0,4, un árbol de 15 m tiene la copa a partir de 6 m, y un sol bajo brilla por debajo. Eso tarda varias veces más.</translation>
    </message>
    <message>
        <source>Lowest height that is a tree (m)</source>
        <translation>Altura mínima de un árbol (m)</translation>
    </message>
    <message>
        <source>Lower heights are ignored as grass or noise. Make it smaller to keep a low crop.</source>
        <translation>Las alturas menores se ignoran como hierba o ruido. Redúzcala para conservar un cultivo bajo.</translation>
    </message>
    <message>
        <source>Receiver's height above the DEM (m)</source>
        <translation>Altura del receptor sobre el MDE (m)</translation>
    </message>
    <message>
        <source>For a sensor on a mast, a raised panel or a window. It sees a lower horizon.</source>
        <translation>Para un sensor en un mástil, un panel elevado o una ventana. Ve un horizonte más bajo.</translation>
    </message>
    <message>
        <source>Tree heights above the DEM</source>
        <translation>Altura de los árboles sobre el MDE</translation>
    </message>
    <message>
        <source>In any CRS, with 0 or NoData for no tree. Results are for the ground beneath.</source>
        <translation>En cualquier SRC, con 0 o NoData donde no hay árboles. Los resultados son para el suelo bajo ellos.</translation>
    </message>
    <message>
        <source>Wider DEM for distant terrain</source>
        <translation>MDE más amplio para el terreno lejano</translation>
    </message>
    <message>
        <source>In any CRS and at any cell size. It casts shadows from beyond the first DEM.</source>
        <translation>En cualquier SRC y con cualquier tamaño de celda. Proyecta sombras desde más allá del primer MDE.</translation>
    </message>
    <message>
        <source>Limits the output. Terrain outside it still casts shadows.</source>
        <translation>Limita la salida. El terreno exterior sigue proyectando sombras.</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>Máscara</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Extensión</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Hilos</translation>
    </message>
    <message>
        <source>Empty: as many as QGIS is set to use. The result is the same.</source>
        <translation>Vacío: tantos como tenga configurados QGIS. El resultado es el mismo.</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Mapas</translation>
    </message>
    <message>
        <source>Stations and sites</source>
        <translation>Estaciones y sitios</translation>
    </message>
    <message>
        <source>Choosing models</source>
        <translation>Elección de modelos</translation>
    </message>
    <message>
        <source>Preparing inputs</source>
        <translation>Preparar entradas</translation>
    </message>
    <message>
        <source>There is no parameter {name}, so it is ignored.</source>
        <translation>No existe el parámetro {name}, así que se ignora.</translation>
    </message>
    <message>
        <source>The computer ran out of memory: use fewer THREADS or a smaller area.</source>
        <translation>El equipo se quedó sin memoria: reduzca THREADS o use un área menor.</translation>
    </message>
    <message>
        <source>solar, insolation, shadow, radiation, sun</source>
        <translation>solar, insolación, sombra, radiación, sol</translation>
    </message>
    <message>
        <source>Rest the pointer on a parameter to see what it means.</source>
        <translation>Deje el puntero sobre un parámetro para ver qué significa.</translation>
    </message>
    <message>
        <source>{path} is already an input or output of this run: choose another name.</source>
        <translation>{path} ya es una entrada o salida de esta ejecución: elija otro nombre.</translation>
    </message>
    <message>
        <source>{name} has no choice {value:g}: give a whole number from 0 to {last}.</source>
        <translation>{name} no tiene la opción {value:g}: indique un número entero de 0 a {last}.</translation>
    </message>
    <message>
        <source>{name} cannot be “{value}”: give true or false.</source>
        <translation>{name} no puede ser «{value}»: indique true o false.</translation>
    </message>
    <message>
        <source>{name} “{value}” is not a clock time: write it as 13:30, with no zone.</source>
        <translation>{name} «{value}» no es una hora de reloj: escríbala como 13:30, sin zona horaria.</translation>
    </message>
    <message>
        <source>{name} is missing: fill it in.</source>
        <translation>Falta {name}: rellene ese campo.</translation>
    </message>
    <message>
        <source>{name} cannot be “{value}”: check its spelling and its type.</source>
        <translation>{name} no puede ser «{value}»: compruebe cómo está escrito y su tipo.</translation>
    </message>
    <message>
        <source>{name} cannot be “{value}”: give a number.</source>
        <translation>{name} no puede ser «{value}»: indique un número.</translation>
    </message>
    <message>
        <source>Ignored, since {cause}: {parameters}.</source>
        <translation>Se ignora, ya que {cause}: {parameters}.</translation>
    </message>
    <message>
        <source>no station is given</source>
        <translation>no se indica ninguna estación</translation>
    </message>
    <message>
        <source>the grid stands in for the stations' gaps</source>
        <translation>la malla suple los huecos de las estaciones</translation>
    </message>
    <message>
        <source>no layer of stations is given</source>
        <translation>no se indica ninguna capa de estaciones</translation>
    </message>
    <message>
        <source>the layer of stations says where each one is</source>
        <translation>la capa de estaciones dice dónde está cada una</translation>
    </message>
    <message>
        <source>no measured value or raster is given</source>
        <translation>no se indica ningún valor ni ráster medido</translation>
    </message>
    <message>
        <source>no grid is given</source>
        <translation>no se indica ninguna malla</translation>
    </message>
    <message>
        <source>it is also given by month or as a raster</source>
        <translation>también se indica por meses o como ráster</translation>
    </message>
    <message>
        <source>terrain casts no shadows in this run</source>
        <translation>el terreno no proyecta sombras en este cálculo</translation>
    </message>
    <message>
        <source>a time zone is given</source>
        <translation>se indica una zona horaria</translation>
    </message>
    <message>
        <source>no canopy is given</source>
        <translation>no se indica ningún arbolado</translation>
    </message>
    <message>
        <source>no buildings are given</source>
        <translation>no se indican edificios</translation>
    </message>
    <message>
        <source>no trees are given</source>
        <translation>no se indican árboles</translation>
    </message>
    <message>
        <source>“{label}”, {name}</source>
        <translation>«{label}», {name}</translation>
    </message>
    <message>
        <source>“{label}” ({name})</source>
        <translation>«{label}» ({name})</translation>
    </message>
    <message>
        <source>The features of {name} cannot be placed on Earth: assign the layer its true CRS.</source>
        <translation>Los objetos de {name} no se pueden situar en la Tierra: asigne a la capa su SRC verdadero.</translation>
    </message>
    <message>
        <source>Feature {id} of {name} is not a single point: remove it, or run Multipart to singleparts.</source>
        <translation>El objeto {id} de {name} no es un punto único: elimínelo o ejecute «Multiparte a monoparte».</translation>
    </message>
    <message>
        <source>The layer has no field “{field}”: set {name} to one of {fields}.</source>
        <translation>La capa no tiene el campo «{field}»: indique en {name} uno de estos: {fields}.</translation>
    </message>
    <message>
        <source>Global radiation</source>
        <translation>Radiación global</translation>
    </message>
    <message>
        <source>The sum of beam, diffuse and reflected radiation.</source>
        <translation>La suma de la radiación directa, la difusa y la reflejada.</translation>
    </message>
    <message>
        <source>Beam radiation</source>
        <translation>Radiación directa</translation>
    </message>
    <message>
        <source>What comes straight from the sun.</source>
        <translation>La que llega directamente del sol.</translation>
    </message>
    <message>
        <source>Diffuse radiation</source>
        <translation>Radiación difusa</translation>
    </message>
    <message>
        <source>What comes from the rest of the sky.</source>
        <translation>La que llega del resto del cielo.</translation>
    </message>
    <message>
        <source>Reflected radiation</source>
        <translation>Radiación reflejada</translation>
    </message>
    <message>
        <source>What comes from the surrounding ground.</source>
        <translation>La que llega del terreno circundante.</translation>
    </message>
    <message>
        <source>Extraterrestrial radiation</source>
        <translation>Radiación extraterrestre</translation>
    </message>
    <message>
        <source>What the slope would get with no atmosphere, under the same shadows.</source>
        <translation>La que recibiría la ladera sin atmósfera, con las mismas sombras.</translation>
    </message>
    <message>
        <source>Hours of sun</source>
        <translation>Horas de sol</translation>
    </message>
    <message>
        <source>Total hours in which the sun is in sight of the slope, whatever the weather.</source>
        <translation>Total de horas en que el sol es visible desde la ladera, sin tener en cuenta las nubes.</translation>
    </message>
    <message>
        <source>Cosine of incidence</source>
        <translation>Coseno de incidencia</translation>
    </message>
    <message>
        <source>From 1 for a sun square on the slope to 0 for one behind it. Cast shadows are ignored.</source>
        <translation>De 1, con el sol perpendicular a la ladera, a 0, con el sol detrás de ella. Se ignoran las sombras proyectadas.</translation>
    </message>
    <message>
        <source>Shadow mask</source>
        <translation>Máscara de sombra</translation>
    </message>
    <message>
        <source>1 where no beam arrives, and 0 where it does.</source>
        <translation>1 donde no llega radiación directa y 0 donde sí llega.</translation>
    </message>
    <message>
        <source>Sky-view factor</source>
        <translation>Factor de visión del cielo</translation>
    </message>
    <message>
        <source>The share of an even sky's light that reaches the slope: 1 on open, flat ground.</source>
        <translation>La fracción de la luz de un cielo uniforme que llega a la ladera: 1 en terreno llano y abierto.</translation>
    </message>
    <message>
        <source>Horizon angles</source>
        <translation>Ángulos del horizonte</translation>
    </message>
    <message>
        <source>Degrees above the horizontal, in a band for each direction clockwise from true north.</source>
        <translation>Grados sobre la horizontal, con una banda por dirección, en sentido horario desde el norte geográfico.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Superficie</translation>
    </message>
    <message>
        <source>The ground with the buildings on it, in metres.</source>
        <translation>El suelo con los edificios encima, en metros.</translation>
    </message>
    <message>
        <source>Canopy</source>
        <translation>Arbolado</translation>
    </message>
    <message>
        <source>The heights of the trees above the surface, in metres.</source>
        <translation>Las alturas de los árboles sobre la superficie, en metros.</translation>
    </message>
    <message>
        <source>clear sky</source>
        <translation>cielo despejado</translation>
    </message>
    <message>
        <source>measured sky</source>
        <translation>cielo medido</translation>
    </message>
    <message>
        <source>A polygon cannot be read ({cause}): repair the layer's geometries.</source>
        <translation>No se puede leer un polígono ({cause}): repare las geometrías de la capa.</translation>
    </message>
    <message>
        <source>{name} is a web or database layer, whose values cannot be read here: export it as a GeoTIFF, or download the data themselves.</source>
        <translation>{name} es una capa web o de base de datos, cuyos valores no se pueden leer aquí: expórtela como GeoTIFF o descargue los propios datos.</translation>
    </message>
    <message>
        <source>{name} is read through a temporary copy.</source>
        <translation>{name} se lee a través de una copia temporal.</translation>
    </message>
    <message>
        <source>QGIS cannot read the cells of {name}: check the layer and its sources.</source>
        <translation>QGIS no puede leer las celdas de {name}: revise la capa y sus fuentes.</translation>
    </message>
    <message>
        <source>The map's style is not saved, because {path} would restyle another layer: give the map a name of its own.</source>
        <translation>El estilo del mapa no se guarda, porque {path} cambiaría el estilo de otra capa: dé al mapa un nombre propio.</translation>
    </message>
    <message>
        <source>The map is complete, but its style {path} cannot be written.</source>
        <translation>El mapa está completo, pero no se puede escribir su estilo {path}.</translation>
    </message>
    <message>
        <source>Sunlit</source>
        <translation>Al sol</translation>
    </message>
    <message>
        <source>In shadow</source>
        <translation>En sombra</translation>
    </message>
    <message>
        <source>{path} cannot hold {rows} rows: end its name in .gpkg or .csv.</source>
        <translation>{path} no admite {rows} filas: termine su nombre en .gpkg o .csv.</translation>
    </message>
    <message>
        <source>{path} is in no format for a table: end its name with one of {endings}.</source>
        <translation>{path} no tiene un formato de tabla: termine su nombre con una de estas extensiones: {endings}.</translation>
    </message>
    <message>
        <source>Radiation at points</source>
        <translation>Radiación en puntos</translation>
    </message>
    <message>
        <source>A table of radiation at points, by the hour or for longer, with a plotted report.</source>
        <translation>Una tabla de radiación en puntos, por horas o para intervalos más largos, con un informe gráfico.</translation>
    </message>
    <message>
        <source>Each point's plane comes from a DEM, which also casts shadows, or from fields of slope and aspect, up to vertical. With neither it is flat. Fields override the DEM.</source>
        <translation>El plano de cada punto procede de un MDE, que además proyecta sombras, o de campos de pendiente y orientación, hasta la vertical. Sin ninguno de los dos, es horizontal. Los campos prevalecen sobre el MDE.</translation>
    </message>
    <message>
        <source>With a station or a measured value the sky is the measured one, and otherwise clear. Sunrise and sunset are those on the slope, in decimal hours of solar time unless a time zone or a UTC offset is given.</source>
        <translation>Con una estación o un valor medido, el cielo es el medido; si no, despejado. La salida y la puesta del sol son las de la ladera, en horas decimales de tiempo solar salvo que se indique una zona horaria o un desfase UTC.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>In any CRS. Their fields are copied to the table.</source>
        <translation>En cualquier SRC. Sus campos se copian a la tabla.</translation>
    </message>
    <message>
        <source>Field of slopes (°)</source>
        <translation>Campo de pendientes (°)</translation>
    </message>
    <message>
        <source>Field of aspects (°)</source>
        <translation>Campo de orientaciones (°)</translation>
    </message>
    <message>
        <source>Field of elevations (m)</source>
        <translation>Campo de altitudes (m)</translation>
    </message>
    <message>
        <source>Sets the air pressure. Without it: the DEM's height, the station's, or sea level.</source>
        <translation>Determina la presión atmosférica. Sin él: la altura del MDE, la de la estación o el nivel del mar.</translation>
    </message>
    <message>
        <source>Field of heights above the DEM (m)</source>
        <translation>Campo de alturas sobre el MDE (m)</translation>
    </message>
    <message>
        <source>For each point that has a value, in place of HEIGHT.</source>
        <translation>Para cada punto que tenga un valor, en lugar de HEIGHT.</translation>
    </message>
    <message>
        <source>Surveyed horizon</source>
        <translation>Horizonte medido</translation>
    </message>
    <message>
        <source>For every point: rows of azimuth, clockwise from true north, and elevation in degrees, or a file from PVGIS. With a DEM, the higher counts.</source>
        <translation>Para todos los puntos: filas de acimut, en sentido horario desde el norte geográfico, y elevación en grados, o un archivo de PVGIS. Con un MDE, cuenta el más alto.</translation>
    </message>
    <message>
        <source>Empty: a station's whole record, or else today.</source>
        <translation>Vacío: toda la serie de la estación o, si no la hay, hoy.</translation>
    </message>
    <message>
        <source>A row for each point and interval.</source>
        <translation>Una fila por punto e intervalo.</translation>
    </message>
    <message>
        <source>Plots of the year's radiation, and of the skyline with the sun's paths.</source>
        <translation>Gráficos de la radiación del año y del horizonte con las trayectorias del sol.</translation>
    </message>
    <message>
        <source>Horizons for PVGIS</source>
        <translation>Horizontes para PVGIS</translation>
    </message>
    <message>
        <source>A folder with a text file for each point, named by its feature's id.</source>
        <translation>Una carpeta con un archivo de texto por punto, nombrado con el id de su objeto.</translation>
    </message>
    <message>
        <source>Point {id} has no slope: fill in its field, or give a DEM.</source>
        <translation>El punto {id} no tiene pendiente: rellene su campo o indique un MDE.</translation>
    </message>
    <message>
        <source>The model is Allen, Trezza and Tasumi's (2006), integrated exactly between the times at which the sun clears the terrain. The result is in mean W/m², MJ/m² or kWh/m² of slope.</source>
        <translation>El modelo es el de Allen, Trezza y Tasumi (2006), integrado de forma exacta entre los instantes en que el sol asoma y se oculta tras el terreno. El resultado se da en W/m² medios, MJ/m² o kWh/m² de ladera.</translation>
    </message>
    <message>
        <source>Clear-sky radiation</source>
        <translation>Radiación con cielo despejado</translation>
    </message>
    <message>
        <source>Solar radiation on every slope of a DEM under a cloudless sky, for a day or a period.</source>
        <translation>Radiación solar en cada ladera de un MDE bajo un cielo sin nubes, para un día o un periodo.</translation>
    </message>
    <message>
        <source>A DEM and a date are all it needs. The DEM may be in degrees, feet or any projection.</source>
        <translation>Solo necesita un MDE y una fecha. El MDE puede estar en grados, en pies o en cualquier proyección.</translation>
    </message>
    <message>
        <source>Radiation from measurements</source>
        <translation>Radiación a partir de mediciones</translation>
    </message>
    <message>
        <source>Carries radiation measured on flat ground onto every slope of a DEM.</source>
        <translation>Transpone la radiación medida en terreno llano a cada ladera de un MDE.</translation>
    </message>
    <message>
        <source>Give a weather station's own file, or a number, or a raster. Each day gets its own split into beam and diffuse, and records shorter than a day are used at their own step. Open, flat ground at the station gets back what was measured.</source>
        <translation>Indique el archivo original de una estación meteorológica, un número o un ráster. Cada día tiene su propia separación en directa y difusa, y los registros de menos de un día se usan con su propio paso de tiempo. En terreno llano y abierto junto a la estación se recupera lo medido.</translation>
    </message>
    <message>
        <source>Percentage of the record that was filled</source>
        <translation>Porcentaje rellenado de la serie</translation>
    </message>
    <message>
        <source>Days that were estimated</source>
        <translation>Días estimados</translation>
    </message>
    <message>
        <source>Read station file</source>
        <translation>Leer archivo de estación</translation>
    </message>
    <message>
        <source>A weather station's file as a checked table, with a row for each day.</source>
        <translation>El archivo de una estación meteorológica como tabla comprobada, con una fila por día.</translation>
    </message>
    <message>
        <source>This shows what the other algorithms read from the file; they do not need it as a step. Radiation is in mean W/m² and vapour pressure in kPa. A day with a gap is left empty, and its flags say why.</source>
        <translation>Muestra lo que los demás algoritmos leen del archivo; no lo necesitan como paso previo. La radiación se da en W/m² medios y la presión de vapor en kPa. Un día con una laguna queda vacío, y sus marcas indican por qué.</translation>
    </message>
    <message>
        <source>If the station's location is known, its unit and its clock are checked against the sun.</source>
        <translation>Si se conoce la ubicación de la estación, su unidad y su reloj se contrastan con el sol.</translation>
    </message>
    <message>
        <source>From records shorter than a day, MORNING_SHARE is each month's share of radiation before solar noon, for runs on daily or monthly values. With a DEM, the hours in the station's own shade do not count.</source>
        <translation>Con registros de menos de un día, MORNING_SHARE es la fracción de la radiación de cada mes anterior al mediodía solar, para cálculos con valores diarios o mensuales. Con un MDE, no cuentan las horas en que la estación está en sombra.</translation>
    </message>
    <message>
        <source>Station record</source>
        <translation>Serie de la estación</translation>
    </message>
    <message>
        <source>A row for each day, in mean W/m².</source>
        <translation>Una fila por día, en W/m² medios.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>Days with no value</source>
        <translation>Días sin valor</translation>
    </message>
    <message>
        <source>Morning's share by month</source>
        <translation>Fracción de la mañana por mes</translation>
    </message>
    <message>
        <source>MORNING_SHARE is left empty. {reason}</source>
        <translation>MORNING_SHARE queda vacío. {reason}</translation>
    </message>
    <message>
        <source>The morning's share from January to December is {shares}, from {days} days. A month with no days gets 0.5.</source>
        <translation>La fracción de la mañana de enero a diciembre es {shares}, a partir de {days} días. Un mes sin días recibe 0.5.</translation>
    </message>
    <message>
        <source>Sky view and horizon</source>
        <translation>Visión del cielo y horizonte</translation>
    </message>
    <message>
        <source>How much of the sky each cell sees, and how high its horizon is in each direction.</source>
        <translation>Cuánto cielo ve cada celda y qué altura tiene su horizonte en cada dirección.</translation>
    </message>
    <message>
        <source>The sky-view factor runs from 0 to 1 and allows for the cell's own slope. Horizon angles are in degrees, in 36 bands unless the number of directions is set.</source>
        <translation>El factor de visión del cielo va de 0 a 1 y tiene en cuenta la pendiente de la propia celda. Los ángulos del horizonte se dan en grados, en 36 bandas salvo que se indique el número de direcciones.</translation>
    </message>
    <message>
        <source>Surface from buildings and trees</source>
        <translation>Superficie a partir de edificios y árboles</translation>
    </message>
    <message>
        <source>Puts buildings and trees on a DEM of the ground, for those who have outlines with heights but no LiDAR.</source>
        <translation>Coloca edificios y árboles sobre un MDE del suelo, para quien tiene contornos con alturas pero no LiDAR.</translation>
    </message>
    <message>
        <source>Give the surface to the other algorithms as their DEM, and the canopy as their tree heights.</source>
        <translation>Dé la superficie a los demás algoritmos como su MDE, y el arbolado como sus alturas de árboles.</translation>
    </message>
    <message>
        <source>Each roof is level, at its height above the mean ground along the outline. Courtyards stay open. Where features overlap, the highest counts.</source>
        <translation>Cada tejado es horizontal, a su altura sobre el suelo medio a lo largo del contorno. Los patios quedan abiertos. Donde los objetos se solapan, cuenta el más alto.</translation>
    </message>
    <message>
        <source>A height is a number of metres, or text such as “12 m” or “40 ft”. A feature with no usable height is left out, and counted in a warning.</source>
        <translation>Una altura es un número de metros, o un texto como «12 m» o «40 ft». Un objeto sin altura utilizable se omite y se cuenta en un aviso.</translation>
    </message>
    <message>
        <source>Elevation of the ground (DEM)</source>
        <translation>Elevación del suelo (MDE)</translation>
    </message>
    <message>
        <source>Metres above the ground, or text with a unit. Empty: the field “height”.</source>
        <translation>Metros sobre el suelo, o un texto con unidad. Vacío: el campo «height».</translation>
    </message>
    <message>
        <source>Without buildings or trees, in any CRS and at any cell size.</source>
        <translation>Sin edificios ni árboles, en cualquier SRC y con cualquier tamaño de celda.</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Edificios</translation>
    </message>
    <message>
        <source>Outlines, in any CRS.</source>
        <translation>Contornos, en cualquier SRC.</translation>
    </message>
    <message>
        <source>Height of the buildings</source>
        <translation>Altura de los edificios</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Árboles</translation>
    </message>
    <message>
        <source>Points for single trees, or polygons for crowns and woods. In any CRS.</source>
        <translation>Puntos para árboles sueltos, o polígonos para copas y bosques. En cualquier SRC.</translation>
    </message>
    <message>
        <source>Height of the trees</source>
        <translation>Altura de los árboles</translation>
    </message>
    <message>
        <source>Diameter of the crowns</source>
        <translation>Diámetro de las copas</translation>
    </message>
    <message>
        <source>For points. Empty: the field “diameter_crown”, or else 0.6 times the height.</source>
        <translation>Para puntos. Vacío: el campo «diameter_crown» o, si no, 0,6 veces la altura.</translation>
    </message>
    <message>
        <source>Cell size (m)</source>
        <translation>Tamaño de celda (m)</translation>
    </message>
    <message>
        <source>Empty: the DEM's own if that is about 2 m or less, and otherwise about 1 m.</source>
        <translation>Vacío: el del MDE si es de unos 2 m o menos, y si no, alrededor de 1 m.</translation>
    </message>
    <message>
        <source>Include all that can shade your place. Empty: the whole DEM.</source>
        <translation>Incluya todo lo que pueda dar sombra a su lugar. Vacío: todo el MDE.</translation>
    </message>
    <message>
        <source>The field “{field}” is read as metres. If it counts storeys, multiply it by about 3 in the Field Calculator.</source>
        <translation>El campo «{field}» se lee como metros. Si cuenta plantas, multiplíquelo por 3 aproximadamente en la calculadora de campos.</translation>
    </message>
    <message>
        <source>Radiation on polygons</source>
        <translation>Radiación en polígonos</translation>
    </message>
    <message>
        <source>The mean radiation and the whole energy on each field, roof or catchment.</source>
        <translation>La radiación media y la energía total en cada parcela, tejado o cuenca.</translation>
    </message>
    <message>
        <source>A cell counts by the true area of its slope, and by the share of it that a polygon covers. Polygons may overlap, be smaller than a cell, or lie partly outside the DEM.</source>
        <translation>Cada celda cuenta según el área real de su ladera y la parte de ella que cubre el polígono. Los polígonos pueden solaparse, ser menores que una celda o quedar en parte fuera del MDE.</translation>
    </message>
    <message>
        <source>With a station or a measured value the sky is the measured one, and otherwise clear. One interval gives the polygons themselves, in colour. Several give a table.</source>
        <translation>Con una estación o un valor medido, el cielo es el medido; si no, despejado. Un solo intervalo da los propios polígonos, en color. Varios dan una tabla.</translation>
    </message>
    <message>
        <source>A row for each polygon and interval.</source>
        <translation>Una fila por polígono e intervalo.</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>Polígonos</translation>
    </message>
    <message>
        <source>The cluster has no workers, so the run waits until one joins.</source>
        <translation>El clúster no tiene nodos de trabajo, así que la ejecución espera a que se una alguno.</translation>
    </message>
    <message>
        <source>Computing with numpy, as {variable} asks.</source>
        <translation>Se calcula con numpy, como pide {variable}.</translation>
    </message>
    <message>
        <source>Computing with numba {version}.</source>
        <translation>Se calcula con numba {version}.</translation>
    </message>
    <message>
        <source>Computing with numpy, which is slower, because numba failed: {error}</source>
        <translation>Se calcula con numpy, que es más lento, porque numba falló: {error}</translation>
    </message>
    <message>
        <source>Computing with numpy. Installing numba makes maps several times as fast.</source>
        <translation>Se calcula con numpy. Con numba instalado, los mapas son varias veces más rápidos.</translation>
    </message>
    <message>
        <source>A worker of the cluster computes with numpy, because numba failed: {error}</source>
        <translation>Un trabajador del clúster calcula con numpy porque numba falló: {error}</translation>
    </message>
    <message>
        <source>{variable} cannot be “{value}”: set it to numpy or numba, or unset it.</source>
        <translation>{variable} no puede ser «{value}»: póngala en numpy o numba, o elimínela.</translation>
    </message>
    <message>
        <source>numba is compiling for this computer, which delays only the first run.</source>
        <translation>numba está compilando para este equipo, lo que solo retrasa la primera ejecución.</translation>
    </message>
    <message>
        <source>Compiling took {seconds:.0f} s.</source>
        <translation>La compilación tardó {seconds:.0f} s.</translation>
    </message>
    <message>
        <source>{name} cannot be {value:g}: give a number from {low:g} to {high:g}.</source>
        <translation>{name} no puede ser {value:g}: indique un número de {low:g} a {high:g}.</translation>
    </message>
    <message>
        <source>The run was cancelled, and nothing was written.</source>
        <translation>La ejecución se canceló y no se escribió nada.</translation>
    </message>
    <message>
        <source>{parameter} “{zone}” is not known: give a name such as Europe/Berlin, or an offset from -12 to +14 such as +05:30.</source>
        <translation>{parameter} «{zone}» no se conoce: indique un nombre como Europe/Berlin, o un desfase de -12 a +14 como +05:30.</translation>
    </message>
    <message>
        <source>Mean W/m²</source>
        <translation>W/m² medios</translation>
    </message>
    <message>
        <source>Total MJ/m²</source>
        <translation>MJ/m² totales</translation>
    </message>
    <message>
        <source>Total kWh/m²</source>
        <translation>kWh/m² totales</translation>
    </message>
    <message>
        <source>Photosynthetic light, total mol/m² (2.06 mol per MJ)</source>
        <translation>Luz fotosintética, total en mol/m² (2,06 mol por MJ)</translation>
    </message>
    <message>
        <source>mean W/m²</source>
        <translation>W/m² medios</translation>
    </message>
    <message>
        <source>MJ/m²/day</source>
        <translation>MJ/m²/día</translation>
    </message>
    <message>
        <source>kWh/m²/day</source>
        <translation>kWh/m²/día</translation>
    </message>
    <message>
        <source>J/cm²/day</source>
        <translation>J/cm²/día</translation>
    </message>
    <message>
        <source>langley/day</source>
        <translation>langley/día</translation>
    </message>
    <message>
        <source>kJ/m²/day</source>
        <translation>kJ/m²/día</translation>
    </message>
    <message>
        <source>J/m²/day, or per shorter step</source>
        <translation>J/m²/día, o por paso más corto</translation>
    </message>
    <message>
        <source>Wh/m²/day</source>
        <translation>Wh/m²/día</translation>
    </message>
    <message>
        <source>kWh/m²/year</source>
        <translation>kWh/m²/año</translation>
    </message>
    <message>
        <source>{value:g} {unit} is more than the {limit:.3g} that reach the top of the atmosphere here on {day}: set MEASURED_UNITS to a unit that would fit ({fitting}).</source>
        <translation>El valor {value:g} {unit} supera los {limit:.3g} que llegan aquí al tope de la atmósfera el {day}: indique en MEASURED_UNITS una unidad que encaje ({fitting}).</translation>
    </message>
    <message>
        <source>{value:g} {unit} is more than the {limit:.3g} that reach the top of the atmosphere here on {day}, and no other unit fits: check the value and the date.</source>
        <translation>El valor {value:g} {unit} supera los {limit:.3g} que llegan aquí al tope de la atmósfera el {day}, y ninguna otra unidad encaja: compruebe el valor y la fecha.</translation>
    </message>
    <message>
        <source>{value:g} {unit} would be an unusually dark day on {day}: check whether MEASURED_UNITS should be another unit ({fitting}).</source>
        <translation>Con {value:g} {unit}, el {day} sería un día inusualmente oscuro: compruebe si MEASURED_UNITS debería ser otra unidad ({fitting}).</translation>
    </message>
    <message>
        <source>A measurement of {value:g} is not radiation: give a number of 0 or more.</source>
        <translation>Una medición de {value:g} no es radiación: indique un número mayor o igual que 0.</translation>
    </message>
    <message>
        <source>{path} is not a kind of file that can hold a map: end its name in one of {endings}.</source>
        <translation>{path} no es un tipo de archivo que pueda contener un mapa: termine su nombre en una de {endings}.</translation>
    </message>
    <message>
        <source>{path} cannot hold {bands} bands: end its name in .tif, or ask for at most {most}.</source>
        <translation>{path} no puede contener {bands} bandas: termine su nombre en .tif, o pida como máximo {most}.</translation>
    </message>
    <message>
        <source>{path} cannot hold a map that is rotated or flipped: end its name in .tif, or warp the DEM first.</source>
        <translation>{path} no puede contener un mapa girado o invertido: termine su nombre en .tif, o reproyecte antes el MDE.</translation>
    </message>
    <message>
        <source>{path} cannot hold cells that are not square: end its name in .tif, or warp the DEM first.</source>
        <translation>{path} no puede contener celdas que no sean cuadradas: termine su nombre en .tif, o reproyecte antes el MDE.</translation>
    </message>
    <message>
        <source>{path} cannot hold the DEM's CRS: end its name in .tif, or warp the DEM first.</source>
        <translation>{path} no puede contener el SRC del MDE: termine su nombre en .tif, o reproyecte antes el MDE.</translation>
    </message>
    <message>
        <source>{path} would replace the .prj of another layer, which has another CRS: choose another name.</source>
        <translation>{path} reemplazaría el .prj de otra capa, que tiene otro SRC: elija otro nombre.</translation>
    </message>
    <message>
        <source>{name} cannot be read as a raster ({cause}): check the file, or export it again.</source>
        <translation>{name} no se puede leer como ráster ({cause}): compruebe el archivo o vuelva a exportarlo.</translation>
    </message>
    <message>
        <source>{name} has no cell size or origin: georeference it or warp it first.</source>
        <translation>{name} no tiene tamaño de celda u origen: georreferéncielo o reproyéctelo primero.</translation>
    </message>
    <message>
        <source>{name} has no coordinate reference system, so its place on Earth is unknown: assign one in the layer's properties or with Assign Projection.</source>
        <translation>{name} no tiene sistema de referencia de coordenadas, así que se desconoce su lugar en la Tierra: asigne uno en las propiedades de la capa o con «Asignar proyección».</translation>
    </message>
    <message>
        <source>{name} holds several rasters: choose one of {layers}.</source>
        <translation>{name} contiene varios rásteres: elija uno entre {layers}.</translation>
    </message>
    <message>
        <source>No cell has a result: check that the DEM has heights in the area, and that every other raster covers it.</source>
        <translation>Ninguna celda tiene resultado: compruebe que el MDE tiene alturas en el área y que todos los demás rásteres la cubren.</translation>
    </message>
    <message>
        <source>it does not read back whole</source>
        <translation>no se puede volver a leer por completo</translation>
    </message>
    <message>
        <source>{path} is in use, so it cannot be replaced: remove its layer from QGIS, close it in any other program, or choose another name.</source>
        <translation>{path} está en uso y no se puede reemplazar: quite su capa de QGIS, ciérrelo en cualquier otro programa o elija otro nombre.</translation>
    </message>
    <message>
        <source>{path} cannot be written ({cause}): free some disk space, close the file elsewhere, or choose another place.</source>
        <translation>No se puede escribir {path} ({cause}): libere espacio en disco, cierre el archivo en otros programas o elija otra ubicación.</translation>
    </message>
    <message>
        <source>The finished result is kept in {path}.</source>
        <translation>El resultado terminado se conserva en {path}.</translation>
    </message>
    <message>
        <source>{name} is not numeric: give a number or an array of numbers.</source>
        <translation>{name} no es numérico: indique un número o una matriz de números.</translation>
    </message>
    <message>
        <source>These shapes do not broadcast: {shapes}. Give arrays of one shape.</source>
        <translation>Estas formas no son compatibles (broadcasting): {shapes}. Indique matrices de una misma forma.</translation>
    </message>
    <message>
        <source>with negative azimuths, 0 could be north or south</source>
        <translation>con acimuts negativos, 0 podría ser el norte o el sur</translation>
    </message>
    <message>
        <source>it has PVGIS's headings, but azimuths above 180</source>
        <translation>tiene los encabezados de PVGIS, pero acimuts mayores de 180</translation>
    </message>
    <message>
        <source>an azimuth is above 360, or an elevation above 90</source>
        <translation>un acimut supera 360, o una elevación supera 90</translation>
    </message>
    <message>
        <source>the azimuths span less than 7 degrees</source>
        <translation>los acimuts abarcan menos de 7 grados</translation>
    </message>
    <message>
        <source>{name} has {count} points of horizon. The highest is {elevation:g}°, at {azimuth:g}° clockwise from north.</source>
        <translation>{name} tiene {count} puntos de horizonte. El más alto está a {elevation:g}°, a {azimuth:g}° en sentido horario desde el norte.</translation>
    </message>
    <message>
        <source>{name} looks like the output of r.horizon, which is read rightly only if that was run with -d and -c, for degrees clockwise from north.</source>
        <translation>{name} parece la salida de r.horizon, que solo se lee bien si se ejecutó con -d y -c, para grados en sentido horario desde el norte.</translation>
    </message>
    <message>
        <source>{name} leaves {gap:.0f}° of the compass out, and a straight line is drawn across them: add points there.</source>
        <translation>{name} omite {gap:.0f}° del horizonte, que se cubren con una línea recta: añada puntos ahí.</translation>
    </message>
    <message>
        <source>it is not PVGIS's horizon</source>
        <translation>no es un horizonte de PVGIS</translation>
    </message>
    <message>
        <source>it has no rows of numbers</source>
        <translation>no tiene filas de números</translation>
    </message>
    <message>
        <source>line {line} is unlike the others</source>
        <translation>la línea {line} es distinta de las demás</translation>
    </message>
    <message>
        <source>no columns are named azimuth and elevation</source>
        <translation>no hay columnas llamadas azimuth y elevation</translation>
    </message>
    <message>
        <source>the first column does not go round the compass</source>
        <translation>la primera columna no da la vuelta al horizonte</translation>
    </message>
    <message>
        <source>{name} cannot be read as a horizon ({cause}): give rows of azimuth, from 0 to 360 clockwise from north, and elevation in degrees, or a file from PVGIS.</source>
        <translation>{name} no se puede leer como horizonte ({cause}): indique filas de acimut, de 0 a 360 en sentido horario desde el norte, y elevación en grados, o un archivo de PVGIS.</translation>
    </message>
    <message>
        <source>The slope of “{name}” has no aspect: set ASPECT_FIELD, or give a DEM.</source>
        <translation>La pendiente de «{name}» no tiene orientación: indique ASPECT_FIELD o un MDE.</translation>
    </message>
    <message>
        <source>“{name}” lies on a wall, so its height counts from the wall's foot.</source>
        <translation>«{name}» está en un muro, así que su altura se cuenta desde el pie del muro.</translation>
    </message>
    <message>
        <source>A vertical plane has no horizontal area: turn PER_HORIZONTAL_AREA off.</source>
        <translation>Un plano vertical no tiene área horizontal: desactive PER_HORIZONTAL_AREA.</translation>
    </message>
    <message>
        <source>Allen 2006 (Eq. 34)</source>
        <translation>Allen 2006 (ec. 34)</translation>
    </message>
    <message>
        <source>Weighted by the clear-sky transmittance at the slope's mean sun elevation.</source>
        <translation>Ponderado por la transmitancia de cielo despejado a la altura solar media de la ladera.</translation>
    </message>
    <message>
        <source>Revfeim and Jones, unweighted</source>
        <translation>Revfeim y Jones, sin ponderar</translation>
    </message>
    <message>
        <source>The same ratio as above the atmosphere.</source>
        <translation>La misma razón que fuera de la atmósfera.</translation>
    </message>
    <message>
        <source>Revfeim, weighted</source>
        <translation>Revfeim, ponderado</translation>
    </message>
    <message>
        <source>Weighted by a cosine that falls from noon to sunset.</source>
        <translation>Ponderado por un coseno que decrece del mediodía a la puesta del sol.</translation>
    </message>
    <message>
        <source>Bremner 1983</source>
        <translation>Bremner 1983</translation>
    </message>
    <message>
        <source>Weighted by the cosine of the zenith angle.</source>
        <translation>Ponderado por el coseno del ángulo cenital.</translation>
    </message>
    <message>
        <source>Klein and Theilacker 1981</source>
        <translation>Klein y Theilacker 1981</translation>
    </message>
    <message>
        <source>From the typical daily courses of global and diffuse radiation.</source>
        <translation>A partir de los ciclos diarios típicos de la radiación global y la difusa.</translation>
    </message>
    <message>
        <source>Hour by hour</source>
        <translation>Hora a hora</translation>
    </message>
    <message>
        <source>Follows the clear-sky model through the day, or spreads a measured day over its hours.</source>
        <translation>Sigue el modelo de cielo despejado a lo largo del día, o reparte un día medido entre sus horas.</translation>
    </message>
    <message>
        <source>After Page 1978</source>
        <translation>Según Page 1978</translation>
    </message>
    <message>
        <source>Weighted by a polynomial curve of the beam, with no time step. The curve is not Page's: it is fitted to the clear-sky model.</source>
        <translation>Ponderado con una curva polinómica de la directa, sin paso de tiempo. La curva no es la de Page: se ajusta al modelo de cielo despejado.</translation>
    </message>
    <message>
        <source>Automatic: as the model was published</source>
        <translation>Automático: como se publicó el modelo</translation>
    </message>
    <message>
        <source>(a) One calculation a day</source>
        <translation>(a) Un cálculo por día</translation>
    </message>
    <message>
        <source>(b) Spread the day over its hours</source>
        <translation>(b) Repartir el día entre sus horas</translation>
    </message>
    <message>
        <source>(c) Sunlit and unlit parts, with the day's sky</source>
        <translation>(c) Partes con y sin sol, con el cielo del día</translation>
    </message>
    <message>
        <source>(d) Sunlit and unlit parts, each with its own sky</source>
        <translation>(d) Partes con y sin sol, cada una con su cielo</translation>
    </message>
    <message>
        <source>The beam follows the clear-sky beam</source>
        <translation>La directa sigue a la de cielo despejado</translation>
    </message>
    <message>
        <source>Global follows Collares-Pereira and Rabl</source>
        <translation>La global sigue a Collares-Pereira y Rabl</translation>
    </message>
    <message>
        <source>A day of sun and cloud</source>
        <translation>Un día de sol y nubes</translation>
    </message>
    <message>
        <source>Open, flat ground (Eq. 36)</source>
        <translation>Suelo llano y abierto (Ec. 36)</translation>
    </message>
    <message>
        <source>The ground in view, as it is lit</source>
        <translation>El suelo a la vista, según está iluminado</translation>
    </message>
    <message>
        <source>Directional: Temps and Coulson 1977</source>
        <translation>Direccional: Temps y Coulson 1977</translation>
    </message>
    <message>
        <source>Allen et al. 2006, as published</source>
        <translation>Allen et al. 2006, tal como se publicó</translation>
    </message>
    <message>
        <source>Most accurate</source>
        <translation>El más exacto</translation>
    </message>
    <message>
        <source>ASCE-EWRI 2005</source>
        <translation>ASCE-EWRI 2005</translation>
    </message>
    <message>
        <source>Spencer 1971</source>
        <translation>Spencer 1971</translation>
    </message>
    <message>
        <source>Meeus 1999</source>
        <translation>Meeus 1999</translation>
    </message>
    <message>
        <source>Tian 2001</source>
        <translation>Tian 2001</translation>
    </message>
    <message>
        <source>{model} has no published coefficients: set {parameter}, or fit it to measured diffuse radiation with Compare diffuse models.</source>
        <translation>{model} no tiene coeficientes publicados: indique {parameter} o ajústelo a la radiación difusa medida con «Comparar modelos de difusa».</translation>
    </message>
    <message>
        <source>“{model}” cannot tell morning from afternoon: choose another DAILY_METHOD, or leave MORNING_SHARE empty.</source>
        <translation>«{model}» no distingue la mañana de la tarde: elija otro DAILY_METHOD o deje MORNING_SHARE vacío.</translation>
    </message>
    <message>
        <source>{model} gives its own diffuse radiation, so there is nothing to split: leave SPLIT_MODEL at its default.</source>
        <translation>{model} da su propia radiación difusa, así que no hay nada que separar: deje SPLIT_MODEL en su valor predeterminado.</translation>
    </message>
    <message>
        <source>A clear sky has equal mornings and afternoons: leave MORNING_SHARE empty.</source>
        <translation>Con cielo despejado, la mañana y la tarde son iguales: deje MORNING_SHARE vacío.</translation>
    </message>
    <message>
        <source>{model} gives its own course through the day: leave DAY_SHAPE at its default.</source>
        <translation>{model} da su propio ciclo diario: deje DAY_SHAPE en su valor predeterminado.</translation>
    </message>
    <message>
        <source>There is no measured diffuse radiation to use: give it, or choose another SPLIT_MODEL.</source>
        <translation>No hay radiación difusa medida que usar: indíquela o elija otro SPLIT_MODEL.</translation>
    </message>
    <message>
        <source>“{model}” splits only measured monthly means: give those, or choose another SPLIT_MODEL.</source>
        <translation>«{model}» solo separa medias mensuales medidas: indíquelas o elija otro SPLIT_MODEL.</translation>
    </message>
    <message>
        <source>This record has its own mornings and afternoons: leave MORNING_SHARE empty, which is for daily and monthly values.</source>
        <translation>Este registro tiene sus propias mañanas y tardes: deje vacío MORNING_SHARE, que es para valores diarios y mensuales.</translation>
    </message>
    <message>
        <source>Without a DEM's shadows no ground is in view, so REFLECTION_MODEL is ignored.</source>
        <translation>Sin las sombras de un MDE no hay suelo a la vista, así que se ignora REFLECTION_MODEL.</translation>
    </message>
    <message>
        <source>The chosen models do not use {parameters}.</source>
        <translation>Los modelos elegidos no usan {parameters}.</translation>
    </message>
    <message>
        <source>{name} has {count} values: give one, or twelve for the months.</source>
        <translation>{name} tiene {count} valores: indique uno, o doce para los meses.</translation>
    </message>
    <message>
        <source>“{model}” is for daily totals, but this run follows the hours: choose another {parameter}.</source>
        <translation>«{model}» es para totales diarios, pero esta ejecución va hora a hora: elija otro {parameter}.</translation>
    </message>
    <message>
        <source>“{name}” is not known: choose one of {known}.</source>
        <translation>No se conoce «{name}»: elija entre {known}.</translation>
    </message>
    <message>
        <source>ASCE-EWRI 2005 (Allen)</source>
        <translation>ASCE-EWRI 2005 (Allen)</translation>
    </message>
    <message>
        <source>Beam and diffuse from pressure, vapour pressure and turbidity.</source>
        <translation>Directa y difusa a partir de la presión, la presión de vapor y la turbidez.</translation>
    </message>
    <message>
        <source>EPA 1971</source>
        <translation>EPA 1971</translation>
    </message>
    <message>
        <source>Global radiation from the sun's elevation alone, for sea level.</source>
        <translation>Radiación global solo a partir de la altura solar, para el nivel del mar.</translation>
    </message>
    <message>
        <source>Klein 1948</source>
        <translation>Klein 1948</translation>
    </message>
    <message>
        <source>Global radiation from air mass, humidity and dust.</source>
        <translation>Radiación global a partir de la masa de aire, la humedad y el polvo.</translation>
    </message>
    <message>
        <source>Klein: dust, d</source>
        <translation>Klein: polvo, d</translation>
    </message>
    <message>
        <source>Klein: ground reflectivity</source>
        <translation>Klein: reflectividad del suelo</translation>
    </message>
    <message>
        <source>Kennedy 1949</source>
        <translation>Kennedy 1949</translation>
    </message>
    <message>
        <source>Global radiation from air mass and one transmission coefficient.</source>
        <translation>Radiación global a partir de la masa de aire y un coeficiente de transmisión.</translation>
    </message>
    <message>
        <source>Kennedy: daily transmission</source>
        <translation>Kennedy: transmisión diaria</translation>
    </message>
    <message>
        <source>Lee 1978</source>
        <translation>Lee 1978</translation>
    </message>
    <message>
        <source>Like Kennedy's, without the effect of elevation.</source>
        <translation>Como el de Kennedy, sin el efecto de la altitud.</translation>
    </message>
    <message>
        <source>Lee: daily transmission</source>
        <translation>Lee: transmisión diaria</translation>
    </message>
    <message>
        <source>Bird and Hulstrom 1981</source>
        <translation>Bird y Hulstrom 1981</translation>
    </message>
    <message>
        <source>Beam and diffuse from gases, ozone, water, aerosols and albedo.</source>
        <translation>Directa y difusa a partir de gases, ozono, agua, aerosoles y albedo.</translation>
    </message>
    <message>
        <source>Bird: forward scattering</source>
        <translation>Bird: dispersión hacia delante</translation>
    </message>
    <message>
        <source>Bird: aerosol absorptance</source>
        <translation>Bird: absortancia de aerosoles</translation>
    </message>
    <message>
        <source>Bird: aerosol depth at 380 nm</source>
        <translation>Bird: espesor óptico de aerosoles a 380 nm</translation>
    </message>
    <message>
        <source>Bird: aerosol depth at 500 nm</source>
        <translation>Bird: espesor óptico de aerosoles a 500 nm</translation>
    </message>
    <message>
        <source>Bird: ozone (cm; empty: estimated)</source>
        <translation>Bird: ozono (cm; vacío: estimado)</translation>
    </message>
    <message>
        <source>Bird: water (cm; empty: estimated)</source>
        <translation>Bird: agua (cm; vacío: estimada)</translation>
    </message>
    <message>
        <source>Allen anisotropic (Eqs 33, 40)</source>
        <translation>Allen anisótropo (ecs. 33, 40)</translation>
    </message>
    <message>
        <source>Reindl's sky with Allen's sky factor, once a day.</source>
        <translation>El cielo de Reindl con el factor de cielo de Allen, una vez al día.</translation>
    </message>
    <message>
        <source>Allen isotropic (Eq. 32)</source>
        <translation>Allen isótropo (ec. 32)</translation>
    </message>
    <message>
        <source>An even sky, with the mean of Liu and Jordan's sky factor and Tian's.</source>
        <translation>Un cielo uniforme, con la media del factor de cielo de Liu y Jordan y el de Tian.</translation>
    </message>
    <message>
        <source>Liu and Jordan</source>
        <translation>Liu y Jordan</translation>
    </message>
    <message>
        <source>An even sky.</source>
        <translation>Un cielo uniforme.</translation>
    </message>
    <message>
        <source>An even sky, whose share falls in a straight line with the slope.</source>
        <translation>Un cielo uniforme, cuya fracción decrece linealmente con la pendiente.</translation>
    </message>
    <message>
        <source>Hay and Davies 1980</source>
        <translation>Hay y Davies 1980</translation>
    </message>
    <message>
        <source>The clearer the sky, the more comes from around the sun.</source>
        <translation>Cuanto más despejado está el cielo, más radiación llega de alrededor del sol.</translation>
    </message>
    <message>
        <source>Reindl 1990</source>
        <translation>Reindl 1990</translation>
    </message>
    <message>
        <source>Hay and Davies's sky with a bright horizon.</source>
        <translation>El cielo de Hay y Davies con un horizonte brillante.</translation>
    </message>
    <message>
        <source>Klucher 1979</source>
        <translation>Klucher 1979</translation>
    </message>
    <message>
        <source>From an even sky under cloud to Temps and Coulson's. Gives flat ground more than was measured.</source>
        <translation>De un cielo uniforme con nubes al de Temps y Coulson. Da en terreno llano más de lo medido.</translation>
    </message>
    <message>
        <source>Temps and Coulson 1977</source>
        <translation>Temps y Coulson 1977</translation>
    </message>
    <message>
        <source>A clear sky, bright at the horizon and near the sun. Gives flat ground more than was measured.</source>
        <translation>Un cielo despejado, brillante en el horizonte y cerca del sol. Da en terreno llano más de lo medido.</translation>
    </message>
    <message>
        <source>Bugler 1977, revised</source>
        <translation>Bugler 1977, revisado</translation>
    </message>
    <message>
        <source>A fixed share of the beam comes from around the sun.</source>
        <translation>Una fracción fija de la directa llega de alrededor del sol.</translation>
    </message>
    <message>
        <source>Bugler: circumsolar share of the beam</source>
        <translation>Bugler: fracción circunsolar de la directa</translation>
    </message>
    <message>
        <source>Skartveit and Olseth 1986</source>
        <translation>Skartveit y Olseth 1986</translation>
    </message>
    <message>
        <source>Hay and Davies's sky with a bright zenith under cloud.</source>
        <translation>El cielo de Hay y Davies con un cenit brillante cuando está nublado.</translation>
    </message>
    <message>
        <source>Skartveit: zenith share under cloud</source>
        <translation>Skartveit: fracción cenital con nubes</translation>
    </message>
    <message>
        <source>Gueymard 1987</source>
        <translation>Gueymard 1987</translation>
    </message>
    <message>
        <source>A mix of a clear and an overcast sky. Gives flat ground a little more or less than was measured.</source>
        <translation>Una mezcla de cielo despejado y cubierto. Da en terreno llano algo más o algo menos de lo medido.</translation>
    </message>
    <message>
        <source>Perez 1990</source>
        <translation>Perez 1990</translation>
    </message>
    <message>
        <source>Circumsolar and horizon brightness fitted for eight kinds of sky. Gives flat ground less than was measured while the sun is below 5°.</source>
        <translation>Brillo circunsolar y del horizonte ajustado para ocho tipos de cielo. Da en terreno llano menos de lo medido mientras el sol está por debajo de 5°.</translation>
    </message>
    <message>
        <source>Perez 1987</source>
        <translation>Perez 1987</translation>
    </message>
    <message>
        <source>The earlier fit of the same model, with the same loss below 5°.</source>
        <translation>El ajuste anterior del mismo modelo, con la misma pérdida por debajo de 5°.</translation>
    </message>
    <message>
        <source>Perez-Driesse 2024</source>
        <translation>Perez-Driesse 2024</translation>
    </message>
    <message>
        <source>Perez 1990 without its steps. Flat ground gets what was measured.</source>
        <translation>Perez 1990 sin sus escalones. El suelo llano recibe lo medido.</translation>
    </message>
    <message>
        <source>Muneer 1990</source>
        <translation>Muneer 1990</translation>
    </message>
    <message>
        <source>The sky of r.sun: one for sunlit slopes, and another for those in shade.</source>
        <translation>El cielo de r.sun: uno para las laderas al sol y otro para las que están en sombra.</translation>
    </message>
    <message>
        <source>After Ineichen 1983</source>
        <translation>Según Ineichen 1983</translation>
    </message>
    <message>
        <source>A share of the beam comes from around the sun: 6 percent, and more as the air mass grows. The rate of that growth is our fit, not Ineichen's.</source>
        <translation>Una fracción de la directa procede del entorno del sol: el 6 por ciento, y más al crecer la masa de aire. El ritmo de ese aumento es un ajuste nuestro, no de Ineichen.</translation>
    </message>
    <message>
        <source>Ineichen: rise of the circumsolar share per air mass</source>
        <translation>Ineichen: aumento de la fracción circunsolar por masa de aire</translation>
    </message>
    <message>
        <source>After Josefsson</source>
        <translation>Según Josefsson</translation>
    </message>
    <message>
        <source>Hay and Davies's sky, with a horizon that is bright in clear weather and dark under cloud. The form and the coefficients are ours.</source>
        <translation>El cielo de Hay y Davies, con un horizonte brillante con tiempo despejado y oscuro con nubes. La forma y los coeficientes son nuestros.</translation>
    </message>
    <message>
        <source>Josefsson: brightening when clear</source>
        <translation>Josefsson: aclaramiento con cielo despejado</translation>
    </message>
    <message>
        <source>Josefsson: darkening under cloud</source>
        <translation>Josefsson: oscurecimiento con nubes</translation>
    </message>
    <message>
        <source>After Cohen and Zerpa 1982</source>
        <translation>Según Cohen y Zerpa 1982</translation>
    </message>
    <message>
        <source>An even sky, of which a share in step with the clearness moves to the sun. The form and the coefficient are ours.</source>
        <translation>Un cielo uniforme, del que una fracción proporcional a la claridad pasa al sol. La forma y el coeficiente son nuestros.</translation>
    </message>
    <message>
        <source>Cohen and Zerpa: circumsolar share per unit of clearness</source>
        <translation>Cohen y Zerpa: fracción circunsolar por unidad de claridad</translation>
    </message>
    <message>
        <source>Allen 2006 (Eq. 41)</source>
        <translation>Allen 2006 (ec. 41)</translation>
    </message>
    <message>
        <source>For any time step.</source>
        <translation>Para cualquier paso de tiempo.</translation>
    </message>
    <message>
        <source>Tian 2001 (a line)</source>
        <translation>Tian 2001 (una recta)</translation>
    </message>
    <message>
        <source>Diffuse fraction = a × clearness + b, with a and b given or fitted.</source>
        <translation>Fracción difusa = a × índice de claridad + b, con a y b dados o ajustados.</translation>
    </message>
    <message>
        <source>Erbs 1982</source>
        <translation>Erbs 1982</translation>
    </message>
    <message>
        <source>Separate curves for hourly, daily and monthly records.</source>
        <translation>Curvas distintas para registros horarios, diarios y mensuales.</translation>
    </message>
    <message>
        <source>Collares-Pereira and Rabl 1979</source>
        <translation>Collares-Pereira y Rabl 1979</translation>
    </message>
    <message>
        <source>For daily totals only.</source>
        <translation>Solo para totales diarios.</translation>
    </message>
    <message>
        <source>Measured diffuse</source>
        <translation>Difusa medida</translation>
    </message>
    <message>
        <source>The station's own diffuse radiation, with Eq. 41 for its gaps.</source>
        <translation>La radiación difusa de la propia estación, con la ec. 41 para sus lagunas.</translation>
    </message>
    <message>
        <source>Logistic, fitted to SURFRAD</source>
        <translation>Logístico, ajustado a SURFRAD</translation>
    </message>
    <message>
        <source>From the clear-sky index and the sun's elevation, and within a day from how steady the hours are.</source>
        <translation>A partir del índice de cielo despejado y la altura del sol y, dentro de un día, de lo estables que son las horas.</translation>
    </message>
    <message>
        <source>Page 1961</source>
        <translation>Page 1961</translation>
    </message>
    <message>
        <source>Diffuse fraction = 1 - 1.13 × clearness, for monthly means only.</source>
        <translation>Fracción difusa = 1 - 1,13 × claridad, solo para medias mensuales.</translation>
    </message>
    <message>
        <source>{name} does not say where it was measured: set STATION_LATITUDE and STATION_LONGITUDE.</source>
        <translation>{name} no dice dónde se midió: indique STATION_LATITUDE y STATION_LONGITUDE.</translation>
    </message>
    <message>
        <source>A raster of the atmosphere has no value at the station: give a number instead.</source>
        <translation>Un ráster de la atmósfera no tiene valor en la estación: indique un número en su lugar.</translation>
    </message>
    <message>
        <source>Turbidity, Kt</source>
        <translation>Turbidez, Kt</translation>
    </message>
    <message>
        <source>Each day has the station's own humidity, whose mean on the clear days is {kpa:.2f} kPa.</source>
        <translation>Cada día usa la humedad de la propia estación, cuya media en los días despejados es {kpa:.2f} kPa.</translation>
    </message>
    <message>
        <source>The humidity is VAPOR_PRESSURE, {kpa:.2f} kPa, and not the station's own.</source>
        <translation>La humedad es VAPOR_PRESSURE, {kpa:.2f} kPa, y no la de la propia estación.</translation>
    </message>
    <message>
        <source>Monthly means have no clear days: give daily or shorter records.</source>
        <translation>Las medias mensuales no tienen días despejados: indique registros diarios o más cortos.</translation>
    </message>
    <message>
        <source>The station is taken to lie at sea level, which biases the fit if it does not: set STATION_ELEVATION.</source>
        <translation>Se supone que la estación está al nivel del mar, lo que sesga el ajuste si no es así: indique STATION_ELEVATION.</translation>
    </message>
    <message>
        <source>Days that lack over {percent:g} percent of their light are left out: {count}.</source>
        <translation>Se omiten los días a los que falta más del {percent:g} por ciento de su luz: {count}.</translation>
    </message>
    <message>
        <source>Many days of {name} have more light than the sun can give at that time, which biases the fit: check its location, and set STATION_TIME_ZONE or STATION_UTC_OFFSET.</source>
        <translation>Muchos días de {name} tienen más luz de la que el sol puede dar a esa hora, lo que sesga el ajuste: compruebe su ubicación e indique STATION_TIME_ZONE o STATION_UTC_OFFSET.</translation>
    </message>
    <message>
        <source>The station has its own humidity, which USE_STATION_HUMIDITY would use.</source>
        <translation>La estación tiene su propia humedad, que se usaría con USE_STATION_HUMIDITY.</translation>
    </message>
    <message>
        <source>Terrain shades {name} too deeply to calibrate: give a sunnier season, or another station.</source>
        <translation>El terreno da demasiada sombra a {name} para calibrar: indique una época más soleada, u otra estación.</translation>
    </message>
    <message>
        <source>Days on which terrain takes over {percent:g} percent of the light are left out: {count}.</source>
        <translation>Se excluyen los días en que el terreno quita más del {percent:g} por ciento de la luz: {count}.</translation>
    </message>
    <message>
        <source>{name} has too few clear days ({count} of {days}, and {fewest} are needed): give a longer or sunnier period, and check STATION_UNITS and the location.</source>
        <translation>{name} tiene demasiado pocos días despejados ({count} de {days}, y se necesitan {fewest}): indique un periodo más largo o más soleado, y compruebe STATION_UNITS y la ubicación.</translation>
    </message>
    <message>
        <source>{count} of {days} days are clear.</source>
        <translation>{count} de {days} días son despejados.</translation>
    </message>
    <message>
        <source>The best model ends on a limit of the published range of {parameters}: check the sensor's calibration, STATION_ELEVATION and the humidity.</source>
        <translation>El mejor modelo queda en un límite del rango publicado de {parameters}: compruebe la calibración del sensor, STATION_ELEVATION y la humedad.</translation>
    </message>
    <message>
        <source>The clear days have {percent:.0f} percent of the radiation under clean air: the sensor may be miscalibrated or dirty, or the days not truly clear.</source>
        <translation>Los días despejados tienen el {percent:.0f} por ciento de la radiación con aire limpio: puede que el sensor esté mal calibrado o sucio, o que los días no sean realmente despejados.</translation>
    </message>
    <message>
        <source>The brightest days differ by {percent:.0f} percent between years: if that is the sensor and not the air, set DATE and END_DATE to a period when it was sound.</source>
        <translation>Los días más luminosos difieren un {percent:.0f} por ciento entre años: si se debe al sensor y no al aire, indique en DATE y END_DATE un periodo en que estuviera en buen estado.</translation>
    </message>
    <message>
        <source>There are no planes: give at least one.</source>
        <translation>No hay planos: indique al menos uno.</translation>
    </message>
    <message>
        <source>Monthly means cannot rank the models: give daily or shorter records, or leave TILTED_COLUMN empty.</source>
        <translation>Las medias mensuales no permiten clasificar los modelos: indique registros diarios o más cortos, o deje TILTED_COLUMN vacío.</translation>
    </message>
    <message>
        <source>The plane has a slope of {slope:g}° and an aspect of {aspect:g}°.</source>
        <translation>El plano tiene una pendiente de {slope:g}° y una orientación de {aspect:g}°.</translation>
    </message>
    <message>
        <source>No day of {name} has enough sunlit records to compare: check STATION_COLUMN, TILTED_COLUMN and the dates.</source>
        <translation>Ningún día de {name} tiene suficientes registros diurnos para comparar: compruebe STATION_COLUMN, TILTED_COLUMN y las fechas.</translation>
    </message>
    <message>
        <source>No coefficients are refitted: that needs at least {count} days.</source>
        <translation>No se reajusta ningún coeficiente: hacen falta al menos {count} días.</translation>
    </message>
    <message>
        <source>Most days have gaps, so each day holds only the records that every sensor in use has, and its mean is lower than the whole day's.</source>
        <translation>La mayoría de los días tiene lagunas, así que cada día contiene solo los registros comunes a todos los sensores usados, y su media es menor que la del día entero.</translation>
    </message>
    <message>
        <source>The ranking rests on few days ({count}), and may not hold in other weather or seasons.</source>
        <translation>La clasificación se basa en pocos días ({count}) y puede no valer con otro tiempo o en otras épocas del año.</translation>
    </message>
    <message>
        <source>No model comes near {column}: check that SLOPE, ASPECT and ALBEDO are its sensor's.</source>
        <translation>Ningún modelo se acerca a {column}: compruebe que SLOPE, ASPECT y ALBEDO son los de su sensor.</translation>
    </message>
    <message>
        <source>A flat plane cannot tell the models apart: set SLOPE to the sensor's.</source>
        <translation>Un plano horizontal no permite distinguir los modelos: indique en SLOPE la pendiente del sensor.</translation>
    </message>
    <message>
        <source>After McFarland, for months</source>
        <translation>Según McFarland, para meses</translation>
    </message>
    <message>
        <source>McFarland's regression is not defined for a plane that faces the pole.</source>
        <translation>La regresión de McFarland no está definida para un plano orientado al polo.</translation>
    </message>
    <message>
        <source>McFarland's regression is not fitted: that needs {months} months with at least {days} days each.</source>
        <translation>No se ajusta la regresión de McFarland: hacen falta {months} meses con al menos {days} días cada uno.</translation>
    </message>
    <message>
        <source>The morning's share needs a record at least every {hours} hours.</source>
        <translation>La fracción de la mañana necesita un registro al menos cada {hours} horas.</translation>
    </message>
    <message>
        <source>The morning's share needs the record's clock: set STATION_UTC_OFFSET and STATION_TIME_LABEL.</source>
        <translation>La fracción de la mañana necesita el reloj del registro: indique STATION_UTC_OFFSET y STATION_TIME_LABEL.</translation>
    </message>
    <message>
        <source>No day has half its light measured at matching hours before and after noon.</source>
        <translation>Ningún día tiene la mitad de su luz medida en horas simétricas antes y después del mediodía.</translation>
    </message>
    <message>
        <source>Tian's a and b are not fitted: that needs at least {count} days, both sunny and cloudy, whose diffuse fraction falls as the sky clears.</source>
        <translation>No se ajustan a y b de Tian: hacen falta al menos {count} días, tanto soleados como nublados, cuya fracción difusa disminuya al despejarse el cielo.</translation>
    </message>
    <message>
        <source>The mask has no polygons: choose another layer, or none.</source>
        <translation>La máscara no tiene polígonos: elija otra capa o ninguna.</translation>
    </message>
    <message>
        <source>The mask cannot be read ({cause}): give valid polygons.</source>
        <translation>No se puede leer la máscara ({cause}): indique polígonos válidos.</translation>
    </message>
    <message>
        <source>The extent or mask lies outside {name}: check its place and its CRS.</source>
        <translation>La extensión o la máscara queda fuera de {name}: compruebe su posición y su SRC.</translation>
    </message>
    <message>
        <source>An instant needs Meeus's sun: leave SUN_MODEL at its default.</source>
        <translation>Un instante requiere el modelo solar de Meeus: deje SUN_MODEL en su valor predeterminado.</translation>
    </message>
    <message>
        <source>The sun is below the horizon at that moment: check TIME and UTC_OFFSET.</source>
        <translation>El sol está bajo el horizonte en ese instante: compruebe TIME y UTC_OFFSET.</translation>
    </message>
    <message>
        <source>{value:g} W/m² cannot be true with the sun at {elevation:.1f}°: check the measurement's unit, TIME and UTC_OFFSET.</source>
        <translation>Un valor de {value:g} W/m² es imposible con el sol a {elevation:.1f}°: compruebe la unidad de la medición, TIME y UTC_OFFSET.</translation>
    </message>
    <message>
        <source>The measurement is more than reaches the top of the atmosphere at that moment. That is true only for minutes, beside a bright cloud: check its unit, TIME and UTC_OFFSET.</source>
        <translation>La medición es mayor que lo que llega al tope de la atmósfera en ese momento. Eso solo ocurre durante minutos, junto a una nube brillante: revise su unidad, TIME y UTC_OFFSET.</translation>
    </message>
    <message>
        <source>Ask for at least one of these outputs: {names}.</source>
        <translation>Pida al menos una de estas salidas: {names}.</translation>
    </message>
    <message>
        <source>This would write {bands} bands of {cells} cells, {size:.0f} GB in all, and the limit is {limit:.0f} GB and {most} bands: ask for fewer bands or a smaller extent.</source>
        <translation>Se escribirían {bands} bandas de {cells} celdas, {size:.0f} GB en total, y el límite es de {limit:.0f} GB y {most} bandas: pida menos bandas o una extensión menor.</translation>
    </message>
    <message>
        <source>{path} cannot be written in the same run as a .vrt: end the names of all outputs in .vrt, or of none.</source>
        <translation>{path} no puede escribirse en la misma ejecución que un .vrt: termine en .vrt los nombres de todas las salidas, o de ninguna.</translation>
    </message>
    <message>
        <source>If this run stops, its tiles stay in {folder}: run it again to resume.</source>
        <translation>Si esta ejecución se detiene, sus teselas quedan en {folder}: repítala para reanudarla.</translation>
    </message>
    <message>
        <source>{name} changed during the run: run it again.</source>
        <translation>{name} cambió durante la ejecución: repítala.</translation>
    </message>
    <message>
        <source>{reused} of {count} parts of the map were kept from an earlier run.</source>
        <translation>{reused} de {count} partes del mapa se conservaron de una ejecución anterior.</translation>
    </message>
    <message>
        <source>A worker has another version of Slope Radiation: install the same on all.</source>
        <translation>Un nodo de trabajo tiene otra versión de Slope Radiation: instale la misma en todos.</translation>
    </message>
    <message>
        <source>A worker cannot find {folder}: write to a disk that all share under one path, or end the name in .tif.</source>
        <translation>Un nodo de trabajo no encuentra {folder}: escriba en un disco que todos compartan con la misma ruta, o termine el nombre en .tif.</translation>
    </message>
    <message>
        <source>{name} has no effect without a DEM and its shadows (SHADING).</source>
        <translation>{name} no tiene efecto sin un MDE y sus sombras (SHADING).</translation>
    </message>
    <message>
        <source>There are no points: give at least one.</source>
        <translation>No hay puntos: indique al menos uno.</translation>
    </message>
    <message>
        <source>No point lies on {name}: check the CRS of both layers.</source>
        <translation>Ningún punto cae sobre {name}: compruebe el SRC de ambas capas.</translation>
    </message>
    <message>
        <source>Points that have no height in {name} get empty rows: {count}.</source>
        <translation>Los puntos sin altura en {name} reciben filas vacías: {count}.</translation>
    </message>
    <message>
        <source>Points with no elevation are taken to lie at {elevation:.0f} m.</source>
        <translation>Se supone que los puntos sin altitud están a {elevation:.0f} m.</translation>
    </message>
    <message>
        <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
        <translation>ene feb mar abr may jun jul ago sep oct nov dic</translation>
    </message>
    <message>
        <source>Latitude {latitude:.4f}°, longitude {longitude:.4f}°.</source>
        <translation>Latitud {latitude:.4f}°, longitud {longitude:.4f}°.</translation>
    </message>
    <message>
        <source>Its elevation is {metres:g} m.</source>
        <translation>Su altitud es de {metres:g} m.</translation>
    </message>
    <message>
        <source>{model} has the least RMS error: it is CLEAR_SKY_MODEL {index}.</source>
        <translation>{model} tiene el menor error RMS: es CLEAR_SKY_MODEL {index}.</translation>
    </message>
    <message>
        <source>The sensor</source>
        <translation>El sensor</translation>
    </message>
    <message>
        <source>The brightest days of a sound sensor follow the envelope, at a ratio near 1. A slow fall is drift or dirt, and a step is a cleaning or a new sensor. A dip in the line can also be a season with no clear day.</source>
        <translation>Los días más luminosos de un sensor en buen estado siguen la envolvente, con una razón cercana a 1. Un descenso lento indica deriva o suciedad, y un salto, una limpieza o un sensor nuevo. Una caída de la línea también puede ser una temporada sin días despejados.</translation>
    </message>
    <message>
        <source>Clear-sky models calibrated</source>
        <translation>Calibración de modelos de cielo despejado</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>Clasificación</translation>
    </message>
    <message>
        <source>{clear} of {days} days are clear. Every third is left out of the fit, and the errors are those of these {count} days: modelled less measured, in daily mean W/m².</source>
        <translation>{clear} de {days} días son despejados. Uno de cada tres se excluye del ajuste, y los errores son los de esos {count} días: modelado menos medido, en W/m² de media diaria.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>Error medio</translation>
    </message>
    <message>
        <source>Absolute error</source>
        <translation>Error absoluto</translation>
    </message>
    <message>
        <source>RMS error</source>
        <translation>Error RMS</translation>
    </message>
    <message>
        <source>RMS error (%)</source>
        <translation>Error RMS (%)</translation>
    </message>
    <message>
        <source>S, +10% (%)</source>
        <translation>S, +10% (%)</translation>
    </message>
    <message>
        <source>S, −10% (%)</source>
        <translation>S, −10% (%)</translation>
    </message>
    <message>
        <source>Per °C (%)</source>
        <translation>Por °C (%)</translation>
    </message>
    <message>
        <source>The last three columns are the sensitivity to the dew point. S is Eq. 56 of Annear and Wells, for a dew point in °C that is changed by a tenth, so it vanishes at 0 °C and changes sign below. The last column is the change for 1 °C more.</source>
        <translation>Las tres últimas columnas son la sensibilidad al punto de rocío. S es la ec. 56 de Annear y Wells, para un punto de rocío en °C que se varía en una décima parte, por lo que se anula a 0 °C y cambia de signo por debajo. La última columna es el cambio por 1 °C más.</translation>
    </message>
    <message>
        <source>Fitted coefficients</source>
        <translation>Coeficientes ajustados</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Predeterminado</translation>
    </message>
    <message>
        <source>Published range</source>
        <translation>Rango publicado</translation>
    </message>
    <message>
        <source>at a limit</source>
        <translation>en un límite</translation>
    </message>
    <message>
        <source>Global radiation alone cannot tell Bird's four coefficients apart, so they stay near their defaults where the data are silent. Use them together, and do not read them as measurements of the aerosol. Every fit also takes up any error of the sensor.</source>
        <translation>La radiación global por sí sola no permite distinguir los cuatro coeficientes de Bird, así que quedan cerca de sus valores predeterminados donde los datos no aportan información. Úselos juntos y no los interprete como mediciones del aerosol. Todo ajuste absorbe además cualquier error del sensor.</translation>
    </message>
    <message>
        <source>All years together; lines are their means</source>
        <translation>Todos los años juntos; las líneas son sus medias</translation>
    </message>
    <message>
        <source>Daily mean W/m²</source>
        <translation>Media diaria en W/m²</translation>
    </message>
    <message>
        <source>Measurements under the clear-sky envelope</source>
        <translation>Mediciones bajo la envolvente de cielo despejado</translation>
    </message>
    <message>
        <source>Other days</source>
        <translation>Otros días</translation>
    </message>
    <message>
        <source>Extraterrestrial</source>
        <translation>Extraterrestre</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Razón</translation>
    </message>
    <message>
        <source>Measured over the envelope</source>
        <translation>Razón entre lo medido y la envolvente</translation>
    </message>
    <message>
        <source>Level of the brightest days</source>
        <translation>Nivel de los días más luminosos</translation>
    </message>
    <message>
        <source>{model} has the least RMSE: it is DIFFUSE_MODEL {index}.</source>
        <translation>{model} tiene el menor RMSE: es DIFFUSE_MODEL {index}.</translation>
    </message>
    <message>
        <source>The spread shows how much the choice of model matters here. To learn which is right, give a tilted sensor's TILTED_COLUMN.</source>
        <translation>La dispersión muestra cuánto importa aquí la elección del modelo. Para saber cuál acierta, indique en TILTED_COLUMN la columna de un sensor inclinado.</translation>
    </message>
    <message>
        <source>Diffuse models compared</source>
        <translation>Comparación de modelos de difusa</translation>
    </message>
    <message>
        <source>Slope {slope:g}°, aspect {aspect:g}°</source>
        <translation>Pendiente {slope:g}°, orientación {aspect:g}°</translation>
    </message>
    <message>
        <source>Days that count: {count} of {days}. The models' means run from {low:.1f} to {high:.1f} W/m², against {flat:.1f} on the horizontal.</source>
        <translation>Días válidos: {count} de {days}. Las medias de los modelos van de {low:.1f} a {high:.1f} W/m², frente a {flat:.1f} en la horizontal.</translation>
    </message>
    <message>
        <source>Mean (W/m²)</source>
        <translation>Media (W/m²)</translation>
    </message>
    <message>
        <source>From the median (%)</source>
        <translation>Respecto a la mediana (%)</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Sesgo</translation>
    </message>
    <message>
        <source>RMSE</source>
        <translation>RMSE</translation>
    </message>
    <message>
        <source>RMSE (%)</source>
        <translation>RMSE (%)</translation>
    </message>
    <message>
        <source>MAE</source>
        <translation>MAE</translation>
    </message>
    <message>
        <source>The mean of {column} is {mean:.1f} W/m². Errors are modelled less measured, in W/m². The modified index of agreement, d, and the coefficient of efficiency, E, are 1 for a perfect match.</source>
        <translation>La media de {column} es {mean:.1f} W/m². Los errores son el valor modelado menos el medido, en W/m². El índice de concordancia modificado, d, y el coeficiente de eficiencia, E, valen 1 si la coincidencia es perfecta.</translation>
    </message>
    <message>
        <source>The models less their median</source>
        <translation>Los modelos menos su mediana</translation>
    </message>
    <message>
        <source>The models less the measurement</source>
        <translation>Los modelos menos la medición</translation>
    </message>
    <message>
        <source>The day's highest model</source>
        <translation>Modelo más alto del día</translation>
    </message>
    <message>
        <source>The day's lowest model</source>
        <translation>Modelo más bajo del día</translation>
    </message>
    <message>
        <source>Means of all years</source>
        <translation>Medias de todos los años</translation>
    </message>
    <message>
        <source>Measured W/m²</source>
        <translation>W/m² medidos</translation>
    </message>
    <message>
        <source>Modelled W/m²</source>
        <translation>W/m² modelados</translation>
    </message>
    <message>
        <source>Monthly means, beside a regression after McFarland</source>
        <translation>Medias mensuales, junto a una regresión según McFarland</translation>
    </message>
    <message>
        <source>Tilted / horizontal = a + K (b + c Y + d Y²), with {coefficients}. K is the month's clearness, and Y latitude less declination in hundreds of degrees, with both signs turned in the south. The polynomial is ours, and holds for this plane only. Each of the {count} months is scored by a fit to the others.</source>
        <translation>Inclinada / horizontal = a + K (b + c Y + d Y²), con {coefficients}. K es la claridad del mes, e Y la latitud menos la declinación en cientos de grados, con ambos signos invertidos en el sur. El polinomio es nuestro y solo vale para este plano. Cada uno de los {count} meses se evalúa con un ajuste a los demás.</translation>
    </message>
    <message>
        <source>Coefficients fitted to the tilted sensor</source>
        <translation>Coeficientes ajustados al sensor inclinado</translation>
    </message>
    <message>
        <source>Each fifth of the days is scored by a fit to the others. A fit to one plane also takes up the errors of its sensor and its albedo, and may not hold on other planes.</source>
        <translation>Cada quinta parte de los días se evalúa con un ajuste a las demás. Un ajuste a un solo plano absorbe también los errores de su sensor y de su albedo, y puede no valer en otros planos.</translation>
    </message>
    <message>
        <source>RMSE as given (%)</source>
        <translation>RMSE sin reajustar (%)</translation>
    </message>
    <message>
        <source>RMSE refitted (%)</source>
        <translation>RMSE reajustado (%)</translation>
    </message>
    <message>
        <source>Tian's split, fitted to the measured diffuse radiation</source>
        <translation>Separación de Tian, ajustada a la radiación difusa medida</translation>
    </message>
    <message>
        <source>Diffuse fraction = a × clearness + b, with TIAN_A = {a:.3f} and TIAN_B = {b:.3f}. The line is for daily totals, and has an R² of {r2} over {count} days.</source>
        <translation>Fracción difusa = a × índice de claridad + b, con TIAN_A = {a:.3f} y TIAN_B = {b:.3f}. La recta es para totales diarios y tiene un R² de {r2} en {count} días.</translation>
    </message>
    <message>
        <source>Diffuse fraction and clearness</source>
        <translation>Fracción difusa e índice de claridad</translation>
    </message>
    <message>
        <source>Global over extraterrestrial</source>
        <translation>Global / extraterrestre</translation>
    </message>
    <message>
        <source>Diffuse over global</source>
        <translation>Difusa / global</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medición</translation>
    </message>
    <message>
        <source>{period}, from measured radiation.</source>
        <translation>{period}, a partir de radiación medida.</translation>
    </message>
    <message>
        <source>{period}, under a clear sky.</source>
        <translation>{period}, con cielo despejado.</translation>
    </message>
    <message>
        <source>This report shows the first {count} of {total} points. The table has all.</source>
        <translation>Este informe muestra los primeros {count} de {total} puntos. La tabla los contiene todos.</translation>
    </message>
    <message>
        <source>Point {number}</source>
        <translation>Punto {number}</translation>
    </message>
    <message>
        <source>Solar radiation at points</source>
        <translation>Radiación solar en puntos</translation>
    </message>
    <message>
        <source>The DEM has no height here, so there are no results.</source>
        <translation>El MDE no tiene altura aquí, así que no hay resultados.</translation>
    </message>
    <message>
        <source>Elevation {elevation:.0f} m, slope {slope:.1f}°, aspect {aspect:.0f}°.</source>
        <translation>Altitud {elevation:.0f} m, pendiente {slope:.1f}°, orientación {aspect:.0f}°.</translation>
    </message>
    <message>
        <source>Elevation {elevation:.0f} m, flat.</source>
        <translation>Altitud {elevation:.0f} m, llano.</translation>
    </message>
    <message>
        <source>Mean global radiation is {watts} W/m², and the sun can shine {hours} hours a day.</source>
        <translation>La radiación global media es de {watts} W/m², y el sol puede brillar {hours} horas al día.</translation>
    </message>
    <message>
        <source>Days estimated from sunshine or temperature: {count}.</source>
        <translation>Días estimados a partir de las horas de sol o de la temperatura: {count}.</translation>
    </message>
    <message>
        <source>{percent:.3g} percent of the record is filled gaps.</source>
        <translation>El {percent:.3g} por ciento de la medición es relleno de lagunas.</translation>
    </message>
    <message>
        <source>Measured sky</source>
        <translation>Cielo medido</translation>
    </message>
    <message>
        <source>Radiation on the plane</source>
        <translation>Radiación en el plano</translation>
    </message>
    <message>
        <source>N NE E SE S SW W NW</source>
        <translation>N NE E SE S SO O NO</translation>
    </message>
    <message>
        <source>Skyline and the sun's paths</source>
        <translation>Horizonte y trayectorias del sol</translation>
    </message>
    <message>
        <source>Direction; dots mark hours of solar time</source>
        <translation>Dirección; los puntos marcan las horas solares</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Altura angular</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Terreno</translation>
    </message>
    <message>
        <source>The plane's own horizon</source>
        <translation>Horizonte propio del plano</translation>
    </message>
    <message>
        <source>21 June</source>
        <translation>21 de junio</translation>
    </message>
    <message>
        <source>Equinox</source>
        <translation>Equinoccio</translation>
    </message>
    <message>
        <source>21 December</source>
        <translation>21 de diciembre</translation>
    </message>
    <message>
        <source>A feature of {name} cannot be read ({cause}): repair the layer's geometries.</source>
        <translation>No se puede leer un objeto de {name} ({cause}): repare las geometrías de la capa.</translation>
    </message>
    <message>
        <source>{count} of the {all} features of {name} have no usable height, and are left out.</source>
        <translation>{count} de los {all} objetos de {name} no tienen una altura utilizable y se omiten.</translation>
    </message>
    <message>
        <source>One of them has “{value}”.</source>
        <translation>Uno de ellos tiene «{value}».</translation>
    </message>
    <message>
        <source>{count} of the {all} features of {name} are left out, because they have no usable shape or lie far away.</source>
        <translation>Se omiten {count} de los {all} objetos de {name}, porque no tienen una forma utilizable o están muy lejos.</translation>
    </message>
    <message>
        <source>{count} trees have no usable diameter, so theirs is {share:g} times their height.</source>
        <translation>{count} árboles no tienen un diámetro utilizable, así que el suyo es {share:g} veces su altura.</translation>
    </message>
    <message>
        <source>No feature of {name} with a height lies in the area: check the layer and its CRS.</source>
        <translation>Ningún objeto de {name} con altura está en el área: compruebe la capa y su SRC.</translation>
    </message>
    <message>
        <source>{count} of the {all} features of {name} lie in the area. Their median height is {height:.1f} m.</source>
        <translation>{count} de los {all} objetos de {name} están en el área. La mediana de su altura es {height:.1f} m.</translation>
    </message>
    <message>
        <source>That is a lot: give heights in metres above the ground, not above the sea.</source>
        <translation>Es mucho: indique las alturas en metros sobre el suelo, no sobre el mar.</translation>
    </message>
    <message>
        <source>There is nothing to put on the ground: give BUILDINGS or TREES.</source>
        <translation>No hay nada que colocar sobre el suelo: indique BUILDINGS o TREES.</translation>
    </message>
    <message>
        <source>The surface would have {count:.0f} million cells: choose a smaller EXTENT or a larger CELL_SIZE.</source>
        <translation>La superficie tendría {count:.0f} millones de celdas: elija un EXTENT menor o un CELL_SIZE mayor.</translation>
    </message>
    <message>
        <source>{path} cannot be a virtual raster: end its name in .tif.</source>
        <translation>{path} no puede ser un ráster virtual: termine su nombre en .tif.</translation>
    </message>
    <message>
        <source>The surface has {width} by {height} cells of {size:.3g} m.</source>
        <translation>La superficie tiene {width} por {height} celdas de {size:.3g} m.</translation>
    </message>
    <message>
        <source>Houses and trees can fall between them: choose a smaller CELL_SIZE.</source>
        <translation>Las casas y los árboles pueden quedar entre ellas: elija un CELL_SIZE menor.</translation>
    </message>
    <message>
        <source>{name} seems to have buildings already. If it has these, they are now twice as high: give a DEM of the bare ground.</source>
        <translation>{name} parece tener ya edificios. Si tiene estos, ahora son el doble de altos: indique un MDE del suelo desnudo.</translation>
    </message>
    <message>
        <source>The heights of {name} are not in metres, but those of the features are read as metres unless they have a unit, such as “40 ft”.</source>
        <translation>Las alturas de {name} no están en metros, pero las de los objetos se leen como metros salvo que lleven una unidad, como «40 ft».</translation>
    </message>
    <message>
        <source>The trees are not part of the surface: ask for OUTPUT_CANOPY too.</source>
        <translation>Los árboles no forman parte de la superficie: pida también OUTPUT_CANOPY.</translation>
    </message>
    <message>
        <source>{count} buildings are left out, because {name} has no heights around them.</source>
        <translation>Se omiten {count} edificios, porque {name} no tiene alturas a su alrededor.</translation>
    </message>
    <message>
        <source>A zone cannot be read ({cause}): give polygons.</source>
        <translation>No se puede leer una zona ({cause}): indique polígonos.</translation>
    </message>
    <message>
        <source>There are no polygons: give at least one.</source>
        <translation>No hay polígonos: indique al menos uno.</translation>
    </message>
    <message>
        <source>This would compute {bands} intervals on {cells} cells, and the limit is {limit:.0f} billion in all: ask for a longer INTERVAL, or fewer dates or polygons.</source>
        <translation>Se calcularían {bands} intervalos en {cells} celdas, y el límite es de {limit:.0f} mil millones en total: pida un INTERVAL más largo, o menos fechas o polígonos.</translation>
    </message>
    <message>
        <source>Polygons with no height in {name}, whose rows are empty: {count}.</source>
        <translation>Polígonos sin altura en {name}, cuyas filas quedan vacías: {count}.</translation>
    </message>
    <message>
        <source>Polygons that have results for only a part of their area: {count}. Their energy is that of the part, and covered_percent says how large it is.</source>
        <translation>Polígonos con resultados solo en parte de su área: {count}. Su energía es la de esa parte, y covered_percent indica su tamaño.</translation>
    </message>
    <message>
        <source>No polygon has a cell of {name} with a result: check the CRS of the layers.</source>
        <translation>Ningún polígono tiene una celda de {name} con resultado: compruebe el SRC de las capas.</translation>
    </message>
    <message>
        <source>{name} has {count} bands: give one, or twelve for the months.</source>
        <translation>{name} tiene {count} bandas: indique una, o doce para los meses.</translation>
    </message>
    <message>
        <source>{name} has no value anywhere in the area: give a raster that covers it, or check the CRS of both.</source>
        <translation>{name} no tiene ningún valor en el área: indique un ráster que la cubra, o compruebe el SRC de ambos.</translation>
    </message>
    <message>
        <source>{raster} holds {value:g}, but {name} must be from {low:g} to {high:g}: check its unit, scale and NoData value.</source>
        <translation>{raster} contiene {value:g}, pero {name} debe estar entre {low:g} y {high:g}: compruebe su unidad, su escala y su valor sin datos.</translation>
    </message>
    <message>
        <source>No station can correct {name}: it has to cover a station's place and some of its days. Download more of the grid, or give the grid or the stations alone.</source>
        <translation>Ninguna estación puede corregir {name}: tiene que cubrir el lugar de una estación y algunos de sus días. Descargue más de la malla, o indique solo la malla o solo las estaciones.</translation>
    </message>
    <message>
        <source>{station} lies outside {name}, and is left out.</source>
        <translation>{station} está fuera de {name} y se omite.</translation>
    </message>
    <message>
        <source>{station} has no whole day that {name} has too, and is left out.</source>
        <translation>{station} no tiene ningún día completo que también tenga {name}, y se omite.</translation>
    </message>
    <message>
        <source>Leave-one-out: corrected by the other stations alone, the grid is {bias:+.1f} percent from {name}, with an RMSE of {rmse:.1f} percent.</source>
        <translation>Validación cruzada: corregida solo por las demás estaciones, la malla difiere un {bias:+.1f} por ciento de {name}, con un RMSE del {rmse:.1f} por ciento.</translation>
    </message>
    <message>
        <source>The stations measured {count} of the {days} days of this run. On the others, the grid is corrected by their ratio to it in that season.</source>
        <translation>Las estaciones midieron {count} de los {days} días de esta ejecución. En los demás, la malla se corrige con la razón entre ellas y la malla en esa época del año.</translation>
    </message>
    <message>
        <source>The stations share few or no days with the grid in the season of {day}, so it is corrected little or not at all then. Days like that: {count}.</source>
        <translation>Las estaciones comparten pocos días o ninguno con la malla en la época del {day}, así que entonces se corrige poco o nada. Días así: {count}.</translation>
    </message>
    <message>
        <source>The grid is {bias:+.1f} percent from {name}, with an RMSE of {rmse:.1f} percent over {count} days.</source>
        <translation>La malla difiere un {bias:+.1f} por ciento de {name}, con un RMSE del {rmse:.1f} por ciento en {count} días.</translation>
    </message>
    <message>
        <source>That is a lot: check the unit of both, and the station's place and shade.</source>
        <translation>Es mucho: compruebe la unidad de ambas, y el lugar y la sombra de la estación.</translation>
    </message>
    <message>
        <source>Days on which the other stations fill gaps of {name}: {count}.</source>
        <translation>Días en que las otras estaciones rellenan lagunas de {name}: {count}.</translation>
    </message>
    <message>
        <source>{name} differs from the other stations by {percent:+.0f} percent: check its sensor, its unit and its shade, or leave it out.</source>
        <translation>{name} difiere de las demás estaciones en un {percent:+.0f} por ciento: compruebe su sensor, su unidad y su sombra, o exclúyala.</translation>
    </message>
    <message>
        <source>Leave-one-out: {name} is {bias:+.1f} percent from what the other stations predict, with a daily RMSE of {rmse:.1f} percent over {count} days.</source>
        <translation>Validación cruzada: {name} está a un {bias:+.1f} por ciento de lo que predicen las demás estaciones, con un RMSE diario del {rmse:.1f} por ciento en {count} días.</translation>
    </message>
    <message>
        <source>{name} has no location, so it is taken to hold in the whole area, up to {kilometres:.0f} km from its middle.</source>
        <translation>{name} no tiene ubicación, así que se da por válida en toda el área, hasta {kilometres:.0f} km de su centro.</translation>
    </message>
    <message>
        <source>Set STATION_LATITUDE and STATION_LONGITUDE.</source>
        <translation>Indique STATION_LATITUDE y STATION_LONGITUDE.</translation>
    </message>
    <message>
        <source>At latitude {latitude:.1f} it has more light than the sun can give.</source>
        <translation>En la latitud {latitude:.1f} tiene más luz de la que el sol puede dar.</translation>
    </message>
    <message>
        <source>{name} has no elevation, so the thinner air of higher ground is ignored: set STATION_ELEVATION.</source>
        <translation>{name} no tiene altitud, así que se ignora el aire más tenue del terreno más alto: indique STATION_ELEVATION.</translation>
    </message>
    <message>
        <source>{name} has no elevation, so the DEM's {metres:.0f} m is used: set STATION_ELEVATION if that is wrong.</source>
        <translation>{name} no tiene altitud, así que se usan los {metres:.0f} m del MDE: indique STATION_ELEVATION si no es correcto.</translation>
    </message>
    <message>
        <source>Places that have no elevation in {name} take the DEM's, or sea level where no DEM covers them: {count}.</source>
        <translation>Los lugares sin altitud en {name} toman la del MDE, o el nivel del mar donde ningún MDE los cubre: {count}.</translation>
    </message>
    <message>
        <source>{name} lies {kilometres:.0f} km from the middle of the area.</source>
        <translation>{name} está a {kilometres:.0f} km del centro de la zona.</translation>
    </message>
    <message>
        <source>A coordinate seems to have the wrong sign: west and south are negative.</source>
        <translation>Una coordenada parece tener el signo equivocado: el oeste y el sur son negativos.</translation>
    </message>
    <message>
        <source>Its weather may not be the area's: check its location, or use a nearer one.</source>
        <translation>Su tiempo puede no ser el de la zona: compruebe su ubicación, o use una más cercana.</translation>
    </message>
    <message>
        <source>{name} does not lie on a DEM, so its horizon is unknown: give a DEM that has heights there, or change STATION_SHADE.</source>
        <translation>{name} no está sobre un MDE, así que su horizonte se desconoce: indique un MDE con alturas allí, o cambie STATION_SHADE.</translation>
    </message>
    <message>
        <source>{name} lies in a void of the DEM, so its own shade is unknown and may pass for cloud: fill the void, or check its coordinates.</source>
        <translation>{name} está en un hueco del MDE, así que su propia sombra se desconoce y puede pasar por nubes: rellene el hueco, o compruebe sus coordenadas.</translation>
    </message>
    <message>
        <source>{name} does not lie on the DEM, and is taken to stand in the open.</source>
        <translation>{name} no está sobre el MDE, y se supone en campo abierto.</translation>
    </message>
    <message>
        <source>The DEM's horizon would take {percent:.0f} percent of the clear-sky light at {name}, but its record is too bright for that, so it is taken to stand in the open: check its coordinates, or set STATION_SHADE.</source>
        <translation>El horizonte del MDE quitaría el {percent:.0f} por ciento de la luz de cielo despejado en {name}, pero su registro es demasiado luminoso para ello, así que se supone en campo abierto: compruebe sus coordenadas, o indique STATION_SHADE.</translation>
    </message>
    <message>
        <source>The record of {name} is too bright for the DEM's horizon, so the results will be too high: check its coordinates and STATION_SHADE.</source>
        <translation>El registro de {name} es demasiado luminoso para el horizonte del MDE, así que los resultados serán demasiado altos: compruebe sus coordenadas y STATION_SHADE.</translation>
    </message>
    <message>
        <source>Terrain takes {percent:.0f} percent of the clear-sky light at {name}, and {worst:.0f} percent in the worst month. This is allowed for, but the less sun a sensor sees, the less it says about other slopes.</source>
        <translation>El terreno quita el {percent:.0f} por ciento de la luz de cielo despejado en {name}, y el {worst:.0f} por ciento en el peor mes. Se tiene en cuenta, pero cuanto menos sol ve un sensor, menos dice de otras laderas.</translation>
    </message>
    <message>
        <source>{name} has only NoData over the area, from {first} to {last}: give a grid that has values there.</source>
        <translation>{name} solo tiene NoData sobre el área, del {first} al {last}: indique una malla que tenga valores allí.</translation>
    </message>
    <message>
        <source>{name} has only NoData over the area on {day}. Empty days in all: {count}.</source>
        <translation>{name} solo tiene NoData sobre el área el {day}. Días vacíos en total: {count}.</translation>
    </message>
    <message>
        <source>Choose dates that it covers without a gap.</source>
        <translation>Elija fechas que cubra sin huecos.</translation>
    </message>
    <message>
        <source>The bands or rows that include such a day have no result.</source>
        <translation>Las bandas o filas que incluyen un día así no tienen resultado.</translation>
    </message>
    <message>
        <source>The clock in {zone} skipped {time}: choose another TIME.</source>
        <translation>El reloj de {zone} se saltó {time}: elija otra TIME.</translation>
    </message>
    <message>
        <source>The clock in {zone} showed {time} twice, and the first is used: for the second, give UTC_OFFSET in place of TIME_ZONE.</source>
        <translation>El reloj de {zone} marcó {time} dos veces, y se usa la primera: para la segunda, indique UTC_OFFSET en lugar de TIME_ZONE.</translation>
    </message>
    <message>
        <source>TIME_ZONE {zone} is UTC{offset:+g}, which is {hours:.0f} h from the sun's time here. Unless the hours are meant on that clock, correct it.</source>
        <translation>TIME_ZONE {zone} es UTC{offset:+g}, a {hours:.0f} h de la hora solar de aquí. Corríjala, salvo que las horas se refieran a ese reloj.</translation>
    </message>
    <message>
        <source>Names that begin with Etc have the opposite sign: write {offset}.</source>
        <translation>Los nombres que empiezan por Etc tienen el signo contrario: escriba {offset}.</translation>
    </message>
    <message>
        <source>UTC_OFFSET is {offset:g}, which is far from the {usual:+d} of the DEM's longitude. Unless TIME is meant on that clock, correct the offset or set TIME_ZONE.</source>
        <translation>UTC_OFFSET es {offset:g}, lejos del {usual:+d} de la longitud del MDE. Salvo que TIME se refiera a ese reloj, corrija el desfase o indique TIME_ZONE.</translation>
    </message>
    <message>
        <source>{name} “{value}” is not a date: write a real one as year-month-day.</source>
        <translation>{name} «{value}» no es una fecha: escriba una fecha real como año-mes-día.</translation>
    </message>
    <message>
        <source>{name} {value} is out of range: give a year from {low} to {high}.</source>
        <translation>{name} {value} está fuera de rango: indique un año de {low} a {high}.</translation>
    </message>
    <message>
        <source>The time has no UTC offset, so the sun cannot be placed: give one.</source>
        <translation>La hora no tiene desfase UTC, así que no se puede situar el sol: indique uno.</translation>
    </message>
    <message>
        <source>END_DATE {last} is before DATE {first}: swap them, or correct the year.</source>
        <translation>END_DATE {last} es anterior a DATE {first}: intercambie las fechas o corrija el año.</translation>
    </message>
    <message>
        <source>START_HOUR must be earlier than END_HOUR.</source>
        <translation>START_HOUR debe ser anterior a END_HOUR.</translation>
    </message>
    <message>
        <source>No date is given: set DATE, and END_DATE for a period.</source>
        <translation>No se ha indicado ninguna fecha: indique DATE y, para un periodo, END_DATE.</translation>
    </message>
    <message>
        <source>This would write {rows} rows, and the limit is {limit}: ask for fewer features or a longer INTERVAL.</source>
        <translation>Se escribirían {rows} filas, y el límite es {limit}: pida menos objetos o un INTERVAL más largo.</translation>
    </message>
    <message>
        <source>At midnight in {zone} the sun is up here, so each date also needs the measurement of the day beside it.</source>
        <translation>A medianoche en {zone} aquí es de día, así que cada fecha necesita también la medición del día contiguo.</translation>
    </message>
    <message>
        <source>The clock in {zone} skipped those hours: choose another time.</source>
        <translation>El reloj de {zone} se saltó esas horas: elija otro momento.</translation>
    </message>
    <message>
        <source>{name} has no value for some cells, so they have no result.</source>
        <translation>{name} no tiene valor en algunas celdas, que quedan sin resultado.</translation>
    </message>
    <message>
        <source>{name} is read as a surface with walls (SURFACE).</source>
        <translation>{name} se lee como una superficie con muros (SURFACE).</translation>
    </message>
    <message>
        <source>{name} seems to be resampled by nearest neighbour, which turns slopes into steps and makes results wrong: use the original DEM, in any CRS, or resample it with the bilinear or cubic method.</source>
        <translation>{name} parece remuestreado por vecino más próximo, lo que convierte las pendientes en escalones y falsea los resultados: use el MDE original, en cualquier SRC, o remuestréelo con el método bilineal o cúbico.</translation>
    </message>
    <message>
        <source>{name} goes down to {depth:.0f} m. If that is sea floor, its slopes and shadows are not those of the water: set heights below 0 to 0, or to NoData.</source>
        <translation>{name} desciende hasta {depth:.0f} m. Si es fondo marino, sus pendientes y sombras no son las del agua: ponga las alturas negativas a 0 o a NoData.</translation>
    </message>
    <message>
        <source>The heights of {name} are rounded to {step:.3g} m, which turns slopes into terraces: use heights with decimals, or smooth the DEM, or resample it to larger cells.</source>
        <translation>Las alturas de {name} están redondeadas a {step:.3g} m, lo que convierte las laderas en terrazas: use alturas con decimales, suavice el MDE o remuestréelo a celdas mayores.</translation>
    </message>
    <message>
        <source>About {share}% of {name} lies on none of its tiles, and is read as a void.</source>
        <translation>Alrededor del {share}% de {name} no está en ninguna de sus teselas y se lee como un vacío.</translation>
    </message>
    <message>
        <source>If each tile became a band, build the mosaic again with all in one band.</source>
        <translation>Si cada tesela se convirtió en una banda, vuelva a crear el mosaico con todas en una sola banda.</translation>
    </message>
    <message>
        <source>{name} has many spikes or pits of over {height:.0f} m, about {count:.0f} in a million cells. Each spike shades like a mast: if they are birds, wires or noise, remove them with a median filter.</source>
        <translation>{name} tiene muchos picos o pozos de más de {height:.0f} m, unos {count:.0f} por millón de celdas. Cada pico da sombra como un mástil: si son aves, cables o ruido, elimínelos con un filtro de mediana.</translation>
    </message>
    <message>
        <source>{name} has holes of {value:g}, which is taken for a height and makes pits: if it marks voids or missing tiles, declare it as NoData.</source>
        <translation>{name} tiene huecos de {value:g}, que se toma por una altura y forma pozos: si marca vacíos o teselas que faltan, declárelo como NoData.</translation>
    </message>
    <message>
        <source>{name} has a rim of {value:g}, which is taken for a height and makes cliffs: if it marks voids, declare it as NoData.</source>
        <translation>{name} tiene un borde de {value:g}, que se toma por una altura y crea acantilados: si marca huecos, declárelo como NoData.</translation>
    </message>
    <message>
        <source>The CRS of {name} does not say where on Earth it lies ({cause}): assign its true CRS.</source>
        <translation>El SRC de {name} no dice en qué lugar de la Tierra está ({cause}): asigne su SRC verdadero.</translation>
    </message>
    <message>
        <source>The coordinates of {name} are not on Earth in its CRS ({crs}): assign its true CRS.</source>
        <translation>Las coordenadas de {name} no caen en la Tierra con su SRC ({crs}): asigne su SRC verdadero.</translation>
    </message>
    <message>
        <source>The band of {name} says “{band}” and its vertical CRS says “{crs}”. Warping converts heights and keeps the band's old unit, so the CRS is believed: set Z_UNITS if that is wrong.</source>
        <translation>La banda de {name} indica «{band}» y su SRC vertical indica «{crs}». Reproyectar convierte las alturas y conserva la unidad anterior de la banda, así que se sigue el SRC: indique Z_UNITS si no es correcto.</translation>
    </message>
    <message>
        <source>the band's unit</source>
        <translation>la unidad de la banda</translation>
    </message>
    <message>
        <source>The values of {name} are in “{unit}”, which is not a height: choose a DEM, or set the height unit (Z_UNITS).</source>
        <translation>Los valores de {name} están en «{unit}», que no es una unidad de altura: elija un MDE o indique la unidad de altura (Z_UNITS).</translation>
    </message>
    <message>
        <source>the vertical CRS</source>
        <translation>el SRC vertical</translation>
    </message>
    <message>
        <source>the custom for a DEM in degrees</source>
        <translation>lo habitual en un MDE en grados</translation>
    </message>
    <message>
        <source>{name} does not state its height unit, so its horizontal unit ({unit}) is used: set Z_UNITS if that is wrong.</source>
        <translation>{name} no declara su unidad de altura, así que se usa su unidad horizontal ({unit}): indique Z_UNITS si no es correcto.</translation>
    </message>
    <message>
        <source>the horizontal unit</source>
        <translation>la unidad horizontal</translation>
    </message>
    <message>
        <source>The heights of {name} are read as {unit}, from {source}.</source>
        <translation>Las alturas de {name} se leen en {unit}, según {source}.</translation>
    </message>
    <message>
        <source>{name} has a height of {height:.0f} m, which is not on Earth: set the height unit (Z_UNITS), or declare that value as NoData.</source>
        <translation>{name} tiene una altura de {height:.0f} m, que no existe en la Tierra: indique la unidad de altura (Z_UNITS) o declárela como valor sin datos.</translation>
    </message>
    <message>
        <source>{name} does not declare {code:g} as NoData, but it is read as a void.</source>
        <translation>{name} no declara {code:g} como valor sin datos, pero se lee como un hueco.</translation>
    </message>
    <message>
        <source>The heights are read from {layer}.</source>
        <translation>Las alturas se leen de {layer}.</translation>
    </message>
    <message>
        <source>{name} has no band {band}: choose a BAND from 1 to {count}.</source>
        <translation>{name} no tiene la banda {band}: elija en BAND una de 1 a {count}.</translation>
    </message>
    <message>
        <source>{name} is a result of this plugin ({quantity}), not heights: choose a DEM.</source>
        <translation>{name} es un resultado de este complemento ({quantity}), no alturas: elija un MDE.</translation>
    </message>
    <message>
        <source>{name} is a colour image, not heights: choose a DEM with one height per cell.</source>
        <translation>{name} es una imagen en color, no alturas: elija un MDE con una altura por celda.</translation>
    </message>
    <message>
        <source>{name} lies outside {dem}: check the CRS of both.</source>
        <translation>{name} queda fuera de {dem}: compruebe el SRC de ambos.</translation>
    </message>
    <message>
        <source>{name} has no heights around {dem}, so it only fills voids: give the wider DEM as FAR_DEM.</source>
        <translation>{name} no tiene alturas alrededor de {dem}, así que solo rellena huecos: indique el MDE más amplio como FAR_DEM.</translation>
    </message>
    <message>
        <source>{name} is moved by {offset:+.1f} m to meet the edge of {dem}.</source>
        <translation>{name} se desplaza {offset:+.1f} m para enlazar con el borde de {dem}.</translation>
    </message>
    <message>
        <source>That is a lot: check the height unit and the CRS of both.</source>
        <translation>Es mucho: compruebe la unidad de altura y el SRC de ambos.</translation>
    </message>
    <message>
        <source>The terrain is still rising at the edge of {name}, so the shade of mountains beyond it is probably missing: give a wider DEM as FAR_DEM.</source>
        <translation>El terreno sigue subiendo en el borde de {name}, así que probablemente falta la sombra de las montañas de más allá: indique un MDE más amplio como FAR_DEM.</translation>
    </message>
    <message>
        <source>The number of directions (DIRECTIONS) must be from 8 to 360.</source>
        <translation>El número de direcciones (DIRECTIONS) debe estar entre 8 y 360.</translation>
    </message>
    <message>
        <source>The search distance (SEARCH_DISTANCE) must be above 0 metres, or left empty.</source>
        <translation>La distancia de búsqueda (SEARCH_DISTANCE) debe ser mayor que 0 metros o quedar vacía.</translation>
    </message>
    <message>
        <source>{count:.0f} million cells of {name} must be read for the shadows on a small part of it. To be quick, set SEARCH_DISTANCE to {distance:.0f} m; or to keep distant mountains, clip the DEM and give a coarse copy of it as FAR_DEM.</source>
        <translation>Hay que leer {count:.0f} millones de celdas de {name} para las sombras de una pequeña parte. Para ir rápido, ponga SEARCH_DISTANCE en {distance:.0f} m; o, para conservar las montañas lejanas, recorte el MDE y dé una copia gruesa como FAR_DEM.</translation>
    </message>
    <message>
        <source>Any SEARCH_DISTANCE lets the run go ahead.</source>
        <translation>Con cualquier SEARCH_DISTANCE la ejecución sigue adelante.</translation>
    </message>
    <message>
        <source>Shadows are sought up to {distance:.0f} m away; the relief is {relief:.0f} m.</source>
        <translation>Las sombras se buscan hasta {distance:.0f} m de distancia; el desnivel es de {relief:.0f} m.</translation>
    </message>
    <message>
        <source>CANOPY is the DEM itself: give the heights of trees above the ground.</source>
        <translation>CANOPY es el propio MDE: indique las alturas de los árboles sobre el suelo.</translation>
    </message>
    <message>
        <source>{name} is finer than {dem}, so each result is the mean of the shade and the gaps within a cell.</source>
        <translation>{name} es más fino que {dem}, así que cada resultado es la media de la sombra y los claros dentro de una celda.</translation>
    </message>
    <message>
        <source>{name} has a tree of {height:.0f} m: give heights above the ground, not above the sea, and check its unit and its NoData value.</source>
        <translation>{name} tiene un árbol de {height:.0f} m: indique alturas sobre el suelo, no sobre el mar, y compruebe su unidad y su valor NoData.</translation>
    </message>
    <message>
        <source>{name} has the heights of {dem} where there are no trees, so it is a surface above the sea: subtract {dem} from it.</source>
        <translation>{name} tiene las alturas de {dem} donde no hay árboles, así que es una superficie sobre el nivel del mar: réstele {dem}.</translation>
    </message>
    <message>
        <source>Heights under {minimum:g} m in {name} are ignored as grass or noise. They cover about {share}% of the ground. To keep a low crop, lower CANOPY_MINIMUM.</source>
        <translation>Las alturas de menos de {minimum:g} m en {name} se ignoran como hierba o ruido. Cubren alrededor del {share}% del suelo. Para conservar un cultivo bajo, reduzca CANOPY_MINIMUM.</translation>
    </message>
    <message>
        <source>Most trees of {name} are 1 m high. If it is a mask, multiply it by a height. If its voids were filled with 1, fill them with 0.</source>
        <translation>La mayoría de los árboles de {name} miden 1 m. Si es una máscara, multiplíquela por una altura. Si sus vacíos se rellenaron con 1, rellénelos con 0.</translation>
    </message>
    <message>
        <source>{name} has many trees of over 80 m: check that it is not cover in percent, and declare any code for water or snow as NoData.</source>
        <translation>{name} tiene muchos árboles de más de 80 m: compruebe que no es cobertura en porcentaje, y declare como NoData cualquier código de agua o nieve.</translation>
    </message>
    <message>
        <source>{name} has many heights well below 0, so its surface and its ground do not match, and some of its trees are false: subtract the ground from the surface, on the same cells and with bilinear resampling, or raise CANOPY_MINIMUM.</source>
        <translation>{name} tiene muchas alturas muy por debajo de 0, así que su superficie y su suelo no coinciden y algunos de sus árboles son falsos: reste el suelo de la superficie, en las mismas celdas y con remuestreo bilineal, o aumente CANOPY_MINIMUM.</translation>
    </message>
    <message>
        <source>{dem} seems to contain the trees or buildings of {name}, so they count twice and results are for their tops: keep trees out of the DEM, and buildings out of the canopy.</source>
        <translation>{dem} parece contener los árboles o edificios de {name}, así que cuentan dos veces y los resultados son para su parte superior: deje los árboles fuera del MDE, y los edificios fuera del arbolado.</translation>
    </message>
    <message>
        <source>{name} reads a steady {watts:.0f} W/m² at night, on {count} of its {days} days. This is taken as an error of the sensor, and is subtracted from the daytime values too.</source>
        <translation>{name} marca de noche un valor constante de {watts:.0f} W/m², en {count} de sus {days} días. Se toma como un error del sensor, y se resta también de los valores diurnos.</translation>
    </message>
    <message>
        <source>The daylight is {hours:.1f} hours out of step with the sun.</source>
        <translation>La luz del día está desfasada {hours:.1f} horas respecto al sol.</translation>
    </message>
    <message>
        <source>The daylight is out of step with the sun: it comes about {minutes} minutes late.</source>
        <translation>La luz del día está desfasada respecto al sol: llega unos {minutes} minutos tarde.</translation>
    </message>
    <message>
        <source>The daylight is out of step with the sun: it comes about {minutes} minutes early.</source>
        <translation>La luz del día está desfasada respecto al sol: llega unos {minutes} minutos antes.</translation>
    </message>
    <message>
        <source>This changes the radiation on a 45° slope by about {east:+.0f}% if it faces east, and by {west:+.0f}% if it faces west.</source>
        <translation>Esto cambia la radiación en una ladera de 45° en torno a un {east:+.0f}% si mira al este, y un {west:+.0f}% si mira al oeste.</translation>
    </message>
    <message>
        <source>The date of band {band} of {name} is not in the ordinary calendar: name each band by its date, as in 2024-06-21.</source>
        <translation>La fecha de la banda {band} de {name} no está en el calendario ordinario: nombre cada banda por su fecha, como 2024-06-21.</translation>
    </message>
    <message>
        <source>No file matches {path}: check the folder.</source>
        <translation>Ningún archivo coincide con {path}: revise la carpeta.</translation>
    </message>
    <message>
        <source>The latitudes and longitudes of {name} do not form rows and columns: resample it onto a regular grid.</source>
        <translation>Las latitudes y longitudes de {name} no forman filas y columnas: remuestréelo a una malla regular.</translation>
    </message>
    <message>
        <source>The place of {name} moves with time: give a file of one place or area.</source>
        <translation>La ubicación de {name} cambia con el tiempo: indique un archivo de un solo lugar o área.</translation>
    </message>
    <message>
        <source>{name} does not say where its values are from: give it as STATION, with STATION_LATITUDE and STATION_LONGITUDE.</source>
        <translation>{name} no dice de dónde son sus valores: indíquelo como STATION, con STATION_LATITUDE y STATION_LONGITUDE.</translation>
    </message>
    <message>
        <source>{name} has the rows of several places one after another: save each place in a file of its own.</source>
        <translation>{name} tiene las filas de varios lugares una tras otra: guarde cada lugar en un archivo propio.</translation>
    </message>
    <message>
        <source>{name} has a dimension “{dimension}” besides one of time and two of place: save it without that.</source>
        <translation>{name} tiene una dimensión «{dimension}» además de una de tiempo y dos de lugar: guárdelo sin ella.</translation>
    </message>
    <message>
        <source>{name} has no time steps: download it again.</source>
        <translation>{name} no tiene pasos de tiempo: descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>The times of {name} cannot be read from “{unit}”: give its time axis a CF unit and calendar, such as days since 2000-01-01.</source>
        <translation>Los tiempos de {name} no se pueden leer de «{unit}»: dé a su eje de tiempo una unidad y un calendario CF, como days since 2000-01-01.</translation>
    </message>
    <message>
        <source>{first} and {second} have different values for the same time: give the files of one product, model and scenario.</source>
        <translation>{first} y {second} tienen valores distintos para el mismo momento: indique los archivos de un solo producto, modelo y escenario.</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>sin fecha</translation>
    </message>
    <message>
        <source>months of any year</source>
        <translation>meses de cualquier año</translation>
    </message>
    <message>
        <source>instants that each stand for {minutes} minutes</source>
        <translation>instantes que representan {minutes} minutos cada uno</translation>
    </message>
    <message>
        <source>running totals in steps of {minutes} minutes</source>
        <translation>totales acumulados en pasos de {minutes} minutos</translation>
    </message>
    <message>
        <source>means of {minutes} minutes</source>
        <translation>medias de {minutes} minutos</translation>
    </message>
    <message>
        <source>means over daylight</source>
        <translation>medias de las horas de luz</translation>
    </message>
    <message>
        <source>daily means</source>
        <translation>medias diarias</translation>
    </message>
    <message>
        <source>monthly means</source>
        <translation>medias mensuales</translation>
    </message>
    <message>
        <source>means of {days} days</source>
        <translation>medias de {days} días</translation>
    </message>
    <message>
        <source>{name} differs from {first} in its cells or its unit: give files of one product and one area.</source>
        <translation>{name} difiere de {first} en sus celdas o su unidad: indique archivos de un mismo producto y una misma zona.</translation>
    </message>
    <message>
        <source>The bands of {name} do not each have a date of their own: name them by their days, as in 2024-06-21, or give a single band or twelve months.</source>
        <translation>Las bandas de {name} no tienen cada una su propia fecha: nómbrelas por sus días, como 2024-06-21, o indique una sola banda o doce meses.</translation>
    </message>
    <message>
        <source>The values of {name} are in {unit}, but fit neither a day nor the time between its bands. If they were made from running totals, give the hours as they were downloaded. Otherwise check the file's unit and scale factor.</source>
        <translation>Los valores de {name} están en {unit}, pero no encajan con un día ni con el tiempo entre sus bandas. Si se obtuvieron de totales acumulados, indique las horas tal como se descargaron. Si no, revise la unidad y el factor de escala del archivo.</translation>
    </message>
    <message>
        <source>{name} has no variable that is known as global radiation on the horizontal, among {variables}: download that, or load it as a layer of its own.</source>
        <translation>{name} no tiene ninguna variable conocida como radiación global horizontal entre {variables}: descárguela, o cárguela como capa propia.</translation>
    </message>
    <message>
        <source>{name} is empty under some cells, as over the sea, so its nearest values are used.</source>
        <translation>{name} está vacío bajo algunas celdas, como sobre el mar, así que se usan sus valores más cercanos.</translation>
    </message>
    <message>
        <source>{name} does not say what each time marks, and the sun shows that it is: {label}. MEASURED_TIME_LABEL overrides that.</source>
        <translation>{name} no dice qué marca cada hora, y el sol muestra que es: {label}. MEASURED_TIME_LABEL permite cambiarlo.</translation>
    </message>
    <message>
        <source>{name} does not say what each time marks, and the sun cannot tell. It is taken to be: {label}. If that is wrong, so are east and west slopes: set MEASURED_TIME_LABEL.</source>
        <translation>{name} no dice qué marca cada hora, y el sol no permite saberlo. Se supone que es: {label}. Si eso es erróneo, también lo son las laderas al este y al oeste: indique MEASURED_TIME_LABEL.</translation>
    </message>
    <message>
        <source>Its clock seems to change with summer time: set MEASURED_TIME_ZONE to a name such as America/Denver.</source>
        <translation>Su reloj parece cambiar con el horario de verano: indique en MEASURED_TIME_ZONE un nombre como America/Denver.</translation>
    </message>
    <message>
        <source>If the grid's place is right, set MEASURED_TIME_ZONE to {zone}.</source>
        <translation>Si la ubicación de la malla es correcta, ponga MEASURED_TIME_ZONE en {zone}.</translation>
    </message>
    <message>
        <source>If the grid's place is right, either set MEASURED_TIME_LABEL to “{label}”, or set MEASURED_TIME_ZONE to {zone}.</source>
        <translation>Si la ubicación de la malla es correcta, ponga MEASURED_TIME_LABEL en «{label}», o bien MEASURED_TIME_ZONE en {zone}.</translation>
    </message>
    <message>
        <source>If the grid's place is right, set MEASURED_TIME_LABEL to “{label}”.</source>
        <translation>Si la ubicación de la malla es correcta, ponga MEASURED_TIME_LABEL en «{label}».</translation>
    </message>
    <message>
        <source>{name} has a value of {value:g}, which is not radiation: declare it as NoData.</source>
        <translation>{name} tiene un valor de {value:g}, que no es radiación: declárelo como NoData.</translation>
    </message>
    <message>
        <source>{variable} is read as global radiation, although {name} also calls it “{said}”. If that is true, the results are wrong: check what the product's maker says.</source>
        <translation>{variable} se lee como radiación global, aunque {name} también la llama «{said}». Si eso es cierto, los resultados son erróneos: consulte lo que dice el autor del producto.</translation>
    </message>
    <message>
        <source>{variable} of {name} is for a clear sky, so the results have no clouds. For the real weather, download the variable for all skies.</source>
        <translation>{variable} de {name} es para cielo despejado, así que los resultados no tienen nubes. Para el tiempo real, descargue la variable para todo tipo de cielo.</translation>
    </message>
    <message>
        <source>{name} has one value a day, at {clock}, which is read as the whole day's. If it is that hour's alone, download every hour.</source>
        <translation>{name} tiene un valor al día, a las {clock}, que se lee como el de todo el día. Si es solo el de esa hora, descargue todas las horas.</translation>
    </message>
    <message>
        <source>{name} is read as means of 24 hours, as in gridMET. If it is Daymet, whose srad is a mean over daylight, put “daymet” in the file's name.</source>
        <translation>{name} se lee como medias de 24 horas, como en gridMET. Si es Daymet, cuyo srad es una media de las horas de luz, ponga «daymet» en el nombre del archivo.</translation>
    </message>
    <message>
        <source>{name} seems to hold daily means of ERA5-Land's running totals, which are far too low. If so, give the hours as they were downloaded, or only those at 00:00.</source>
        <translation>{name} parece contener medias diarias de los totales acumulados de ERA5-Land, que son demasiado bajas. Si es así, indique las horas tal como se descargaron, o solo las de las 00:00.</translation>
    </message>
    <message>
        <source>{name} has one value, on the first of a month, which is read as the month's mean. If it is that day's alone, choose that day and set MEASURED_SPAN to the mean of the period.</source>
        <translation>{name} tiene un solo valor, del primero de un mes, que se lee como la media del mes. Si es solo el de ese día, elija ese día y ponga MEASURED_SPAN en la media del periodo.</translation>
    </message>
    <message>
        <source>The hours of {name} are in local solar time: set MEASURED_TIME_ZONE to {zone}, or download it in UTC.</source>
        <translation>Las horas de {name} están en hora solar local: ponga MEASURED_TIME_ZONE en {zone}, o descárguelo en UTC.</translation>
    </message>
    <message>
        <source>{parameter} is ignored, since {name} has no steps shorter than a day.</source>
        <translation>{parameter} se ignora, ya que {name} no tiene pasos más cortos que un día.</translation>
    </message>
    <message>
        <source>The clock of {name} is {zone}.</source>
        <translation>El reloj de {name} está en {zone}.</translation>
    </message>
    <message>
        <source>{parameter} overrides the file, which says {stated}.</source>
        <translation>{parameter} prevalece sobre el archivo, que indica {stated}.</translation>
    </message>
    <message>
        <source>MEASURED_TIME_LABEL is ignored, since {name} holds running totals or forecasts.</source>
        <translation>MEASURED_TIME_LABEL se ignora, ya que {name} contiene totales acumulados o pronósticos.</translation>
    </message>
    <message>
        <source>{name} is a list of places, which an instant cannot use: give the value of one of them as MEASURED.</source>
        <translation>{name} es una lista de lugares, que un instante no puede usar: indique el valor de uno de ellos como MEASURED.</translation>
    </message>
    <message>
        <source>A measurement at an instant is one number or one band in W/m², or a grid with steps shorter than a day.</source>
        <translation>Una medición en un instante es un número o una banda en W/m², o una malla con pasos de menos de un día.</translation>
    </message>
    <message>
        <source>{name} has no band for {time} UTC ({times}): check DATE, TIME and UTC_OFFSET.</source>
        <translation>{name} no tiene banda para {time} UTC ({times}): revise DATE, TIME y UTC_OFFSET.</translation>
    </message>
    <message>
        <source>{name} is a list of {count} places, and at most {most} can serve as stations: keep those near the map, or resample it onto a regular grid.</source>
        <translation>{name} es una lista de {count} lugares, y como máximo {most} pueden servir como estaciones: conserve los cercanos al mapa, o remuestréelo a una malla regular.</translation>
    </message>
    <message>
        <source>{place} has no values or no location in {name}, and is left out.</source>
        <translation>{place} no tiene valores o ubicación en {name}, y se omite.</translation>
    </message>
    <message>
        <source>There are no stations: give at least one.</source>
        <translation>No hay estaciones: indique al menos una.</translation>
    </message>
    <message>
        <source>{name} is a list of places, which serve as stations: {count}.</source>
        <translation>{name} es una lista de lugares, que sirven como estaciones: {count}.</translation>
    </message>
    <message>
        <source>For that, give the file as STATION, and choose the place with STATION_ID.</source>
        <translation>Para ello, indique el archivo como STATION y elija el lugar con STATION_ID.</translation>
    </message>
    <message>
        <source>{name} is a list of places, so it needs hours that fill its days, or days, or months ({times}).</source>
        <translation>{name} es una lista de lugares, así que necesita horas que cubran sus días, o días, o meses ({times}).</translation>
    </message>
    <message>
        <source>{name} has values for only some of the hours, as on {day}. The hours between are taken to be as clear as those around them. For single days, download every hour if you can.</source>
        <translation>{name} tiene valores solo para algunas horas, como el {day}. Se supone que las horas intermedias son tan despejadas como las vecinas. Para días sueltos, descargue todas las horas si puede.</translation>
    </message>
    <message>
        <source>One MEASURED_DIFFUSE cannot hold for every hour of {name}: leave it out.</source>
        <translation>Un solo MEASURED_DIFFUSE no puede valer para cada hora de {name}: omítalo.</translation>
    </message>
    <message>
        <source>{variable} of {name} is not used to tell beam from diffuse.</source>
        <translation>{variable} de {name} no se usa para separar la directa de la difusa.</translation>
    </message>
    <message>
        <source>For that, choose measured diffuse as the SPLIT_MODEL.</source>
        <translation>Para ello, elija la difusa medida en SPLIT_MODEL.</translation>
    </message>
    <message>
        <source>It has other cells or times than the global radiation.</source>
        <translation>Tiene otras celdas u otras horas que la radiación global.</translation>
    </message>
    <message>
        <source>MEASURED_SPAN is ignored, since {name} has its own dates.</source>
        <translation>Se ignora MEASURED_SPAN, ya que {name} tiene sus propias fechas.</translation>
    </message>
    <message>
        <source>{name} has no global radiation, and {diffuse} and {direct} differ in their cells or times: give them for the same area and steps.</source>
        <translation>{name} no tiene radiación global, y {diffuse} y {direct} difieren en sus celdas o sus horas: indíquelas para la misma área y los mismos pasos.</translation>
    </message>
    <message>
        <source>{name} has no global radiation, and days of {direct} do not tell the beam on the horizontal: download global radiation, or hours.</source>
        <translation>{name} no tiene radiación global, y los días de {direct} no permiten conocer la directa sobre la horizontal: descargue la radiación global, u horas.</translation>
    </message>
    <message>
        <source>Each value is read as the total of {hours:g} hours.</source>
        <translation>Cada valor se lee como el total de {hours:g} horas.</translation>
    </message>
    <message>
        <source>Beam and diffuse are told apart by {variable}.</source>
        <translation>La directa y la difusa se separan mediante {variable}.</translation>
    </message>
    <message>
        <source>{name} is in “{stated}”, which is not known as a unit of radiation: choose another variable, or set MEASURED_UNITS.</source>
        <translation>{name} está en «{stated}», que no se conoce como unidad de radiación: elija otra variable o indique MEASURED_UNITS.</translation>
    </message>
    <message>
        <source>{name} states {stated}, but is read in {chosen}, as MEASURED_UNITS says.</source>
        <translation>{name} indica {stated}, pero se lee en {chosen}, como dice MEASURED_UNITS.</translation>
    </message>
    <message>
        <source>The steps of {name} do not divide a day: give hours or days.</source>
        <translation>Los pasos de {name} no dividen un día: indique horas o días.</translation>
    </message>
    <message>
        <source>Days that {name} lacks in whole or in part, such as {day}, are filled from the same day or the one before: {count}.</source>
        <translation>Los días que le faltan a {name} en todo o en parte, como el {day}, se rellenan a partir del mismo día o del anterior: {count}.</translation>
    </message>
    <message>
        <source>{name} has too few of the hours of {day} ({times}): choose dates that it covers, or download every hour.</source>
        <translation>{name} tiene demasiado pocas horas del {day} ({times}): elija fechas que cubra, o descargue todas las horas.</translation>
    </message>
    <message>
        <source>{name} has no band for {day} ({times}): choose dates that it covers without a gap.</source>
        <translation>{name} no tiene banda para el {day} ({times}): elija fechas que cubra sin huecos.</translation>
    </message>
    <message>
        <source>To use it whatever its date, set MEASURED_SPAN.</source>
        <translation>Para usarlo sea cual sea su fecha, indique MEASURED_SPAN.</translation>
    </message>
    <message>
        <source>{name} has values that the sun cannot give, as on {day}. They are left out, and taken to be as clear as the rest of their day. Days with such values: {count}.</source>
        <translation>{name} tiene valores que el sol no puede dar, como el {day}. Se omiten, y se suponen tan despejados como el resto de su día. Días con tales valores: {count}.</translation>
    </message>
    <message>
        <source>{name} has only NoData over the area at that time: choose another.</source>
        <translation>{name} solo tiene NoData sobre el área a esa hora: elija otra.</translation>
    </message>
    <message>
        <source>{name} has one place, at latitude {latitude:.2f} and longitude {longitude:.2f}, which is too far from the area for a grid. To use it there, give it as STATION.</source>
        <translation>{name} tiene un solo lugar, en latitud {latitude:.2f} y longitud {longitude:.2f}, demasiado lejos del área para una malla. Para usarlo allí, indíquelo como STATION.</translation>
    </message>
    <message>
        <source>{name} does not reach the area, which lies around latitude {latitude:.2f} and longitude {longitude:.2f}: give a grid that covers it, or check the CRS of both.</source>
        <translation>{name} no llega al área, que está en torno a la latitud {latitude:.2f} y la longitud {longitude:.2f}: indique una malla que la cubra, o compruebe el SRC de ambas.</translation>
    </message>
    <message>
        <source>There are no files of measurements: give at least one.</source>
        <translation>No hay archivos de mediciones: indique al menos uno.</translation>
    </message>
    <message>
        <source>Stations can correct a grid, but not a number: leave out MEASURED.</source>
        <translation>Las estaciones pueden corregir una malla, pero no un número: omita MEASURED.</translation>
    </message>
    <message>
        <source>{name} is a list of places and not a grid, so stations cannot correct it: give one or the other.</source>
        <translation>{name} es una lista de lugares y no una malla, así que las estaciones no pueden corregirla: indique una cosa o la otra.</translation>
    </message>
    <message>
        <source>Stations correct a grid's days, and not an instant: leave them out.</source>
        <translation>Las estaciones corrigen los días de una malla, no un instante: omítalas.</translation>
    </message>
    <message>
        <source>MEASURED_DIFFUSE would not be used: choose measured diffuse as the SPLIT_MODEL.</source>
        <translation>MEASURED_DIFFUSE no se usaría: elija «Difusa medida» como SPLIT_MODEL.</translation>
    </message>
    <message>
        <source>The diffuse radiation of {name} is too low for any sky.</source>
        <translation>La radiación difusa de {name} es demasiado baja para cualquier cielo.</translation>
    </message>
    <message>
        <source>It is not used.</source>
        <translation>No se usa.</translation>
    </message>
    <message>
        <source>Check STATION_DIFFUSE_COLUMN and its unit.</source>
        <translation>Revise STATION_DIFFUSE_COLUMN y su unidad.</translation>
    </message>
    <message>
        <source>The measured diffuse radiation of {name} is used.</source>
        <translation>Se usa la radiación difusa medida de {name}.</translation>
    </message>
    <message>
        <source>Records that lack it are split by the model: {count}.</source>
        <translation>Registros que no la tienen y que separa el modelo: {count}.</translation>
    </message>
    <message>
        <source>Records of {name} that lack diffuse radiation are split by Eq. 41: {count}.</source>
        <translation>Los registros de {name} sin radiación difusa se separan con la ec. 41: {count}.</translation>
    </message>
    <message>
        <source>The diffuse radiation of {name} is not used: a model splits the global radiation. To use it, set SPLIT_MODEL to measured diffuse.</source>
        <translation>La radiación difusa de {name} no se usa: un modelo separa la radiación global. Para usarla, elija la difusa medida en SPLIT_MODEL.</translation>
    </message>
    <message>
        <source>The humidity of {name} is not used. To use it, set USE_STATION_HUMIDITY.</source>
        <translation>La humedad de {name} no se usa. Para usarla, active USE_STATION_HUMIDITY.</translation>
    </message>
    <message>
        <source>The albedo of {name} is not used. To use it, set USE_STATION_ALBEDO.</source>
        <translation>El albedo de {name} no se usa. Para usarlo, active USE_STATION_ALBEDO.</translation>
    </message>
    <message>
        <source>{name} cannot hold for each day: {watts:.0f} W/m² is more than the {limit:.0f} that reach the top of the atmosphere on {day}. If it is the mean of the period or of a year, set MEASURED_SPAN.</source>
        <translation>{name} no puede valer para cada día: {watts:.0f} W/m² supera los {limit:.0f} que llegan al tope de la atmósfera el {day}. Si es la media del periodo o de un año, indique MEASURED_SPAN.</translation>
    </message>
    <message>
        <source>For a mean of many days, set MEASURED_SPAN too.</source>
        <translation>Para una media de muchos días, indique también MEASURED_SPAN.</translation>
    </message>
    <message>
        <source>{name} has {watts:.0f} W/m² on {day}, more than the {limit:.0f} that reach the top of the atmosphere there: check its variable, scale factor, dates and NoData.</source>
        <translation>{name} tiene {watts:.0f} W/m² el {day}, más que los {limit:.0f} que llegan allí al tope de la atmósfera: revise su variable, su factor de escala, sus fechas y su NoData.</translation>
    </message>
    <message>
        <source>{name} is unusually dark, at {mean:.3g} W/m²: check its variable and its unit.</source>
        <translation>{name} es inusualmente oscuro, con {mean:.3g} W/m²: revise su variable y su unidad.</translation>
    </message>
    <message>
        <source>The mean of {name} is {value:.4g} {unit}, which cannot be true here: set MEASURED_UNITS to a unit that would fit ({fitting}).</source>
        <translation>La media de {name} es {value:.4g} {unit}, lo que aquí no puede ser cierto: indique en MEASURED_UNITS una unidad que encaje ({fitting}).</translation>
    </message>
    <message>
        <source>The mean of {name} is {value:.4g} {unit}, which is not likely here.</source>
        <translation>La media de {name} es {value:.4g} {unit}, lo que aquí no es probable.</translation>
    </message>
    <message>
        <source>Its values cannot tell whether it is in a unit that would fit ({fitting}), or has lost a scale factor such as 0.1 or 0.01. Look both up in the product's description. Then set MEASURED_UNITS, and apply any factor with the Raster Calculator.</source>
        <translation>Sus valores no permiten saber si está en una unidad que encaje ({fitting}) o si ha perdido un factor de escala como 0,1 o 0,01. Consulte ambos en la descripción del producto. Luego indique MEASURED_UNITS y aplique el factor, si lo hay, con la calculadora ráster.</translation>
    </message>
    <message>
        <source>No choice of MEASURED_UNITS fits it, so it may have lost a scale factor. Look up its unit and factor in the product's description, and convert it to W/m².</source>
        <translation>Ninguna opción de MEASURED_UNITS encaja, así que puede haber perdido un factor de escala. Consulte su unidad y su factor en la descripción del producto, y conviértalo a W/m².</translation>
    </message>
    <message>
        <source>{name} has {watts:.0f} W/m² around {time} UTC, when only {limit:.0f} reach the top of the atmosphere there. Check its variable, unit and scale factor. If its times are not in UTC, set MEASURED_TIME_ZONE.</source>
        <translation>{name} tiene {watts:.0f} W/m² hacia {time} UTC, cuando allí solo llegan {limit:.0f} al tope de la atmósfera. Revise su variable, su unidad y su factor de escala. Si sus horas no están en UTC, indique MEASURED_TIME_ZONE.</translation>
    </message>
    <message>
        <source>{name} has no day in the period, and is left out.</source>
        <translation>{name} no tiene ningún día en el periodo, y se excluye.</translation>
    </message>
    <message>
        <source>Only some stations give their own {name}, so none of them is used.</source>
        <translation>Solo algunas estaciones dan su propio {name}, así que no se usa el de ninguna.</translation>
    </message>
    <message>
        <source>The stations have no days in common: leave out those of other years.</source>
        <translation>Las estaciones no tienen días en común: omita las de otros años.</translation>
    </message>
    <message>
        <source>{name} has no location, which each of several stations needs: give it one.</source>
        <translation>{name} no tiene ubicación, y con varias estaciones cada una la necesita: indíquela.</translation>
    </message>
    <message>
        <source>Of {name}, only the days that all stations cover are used: {first} to {last}.</source>
        <translation>De {name} solo se usan los días que cubren todas las estaciones: de {first} a {last}.</translation>
    </message>
    <message>
        <source>Some stations have daily records and others shorter ones: make them all daily with Read station file.</source>
        <translation>Unas estaciones tienen registros diarios y otras más cortos: conviértalos todos en diarios con «Leer archivo de estación».</translation>
    </message>
    <message>
        <source>{name} is a typical year, whose days are not the grid's: give a real record.</source>
        <translation>{name} es un año típico, cuyos días no son los de la malla: indique un registro real.</translation>
    </message>
    <message>
        <source>{name} has no location, so it cannot correct a grid: set STATION_LATITUDE and STATION_LONGITUDE.</source>
        <translation>{name} no tiene ubicación, así que no puede corregir una malla: indique STATION_LATITUDE y STATION_LONGITUDE.</translation>
    </message>
    <message>
        <source>{name} has no measured radiation, so it cannot correct a grid: give the grid or the station alone.</source>
        <translation>{name} no tiene radiación medida, así que no puede corregir una malla: indique solo la malla o solo la estación.</translation>
    </message>
    <message>
        <source>Only measured days correct a grid, so ESTIMATE is ignored for {name}.</source>
        <translation>Solo los días medidos corrigen una malla, así que ESTIMATE se ignora para {name}.</translation>
    </message>
    <message>
        <source>Only the global radiation of {name} corrects the grid. Its diffuse radiation, humidity and albedo are not used.</source>
        <translation>Solo la radiación global de {name} corrige la malla. No se usan su radiación difusa, su humedad ni su albedo.</translation>
    </message>
    <message>
        <source>{name} includes the shade of the terrain around its own place.</source>
        <translation>{name} incluye la sombra del terreno que rodea su propio lugar.</translation>
    </message>
    <message>
        <source>No DEM covers that place, so this shade stays in the results. In a valley, give a DEM or FAR_DEM that covers it, or download the file without the horizon.</source>
        <translation>Ningún MDE cubre ese lugar, así que esta sombra queda en los resultados. En un valle, indique un DEM o FAR_DEM que lo cubra, o descargue el archivo sin el horizonte.</translation>
    </message>
    <message>
        <source>{name} comes from a satellite or a model, so no terrain shades it.</source>
        <translation>{name} procede de un satélite o de un modelo, así que ningún terreno le da sombra.</translation>
    </message>
    <message>
        <source>{name} has no location, so it has no horizon: set STATION_LATITUDE and STATION_LONGITUDE, or change STATION_SHADE.</source>
        <translation>{name} no tiene ubicación, así que no tiene horizonte: indique STATION_LATITUDE y STATION_LONGITUDE, o cambie STATION_SHADE.</translation>
    </message>
    <message>
        <source>{name} has no column that is known as {parameter}: set that parameter, or do not ask for the station's own values.</source>
        <translation>{name} no tiene ninguna columna reconocida como {parameter}: indíquela en ese parámetro o no pida los valores de la propia estación.</translation>
    </message>
    <message>
        <source>Days on which {name} lacks {parameter} are interpolated: {count}.</source>
        <translation>Los días en que a {name} le falta {parameter} se interpolan: {count}.</translation>
    </message>
    <message>
        <source>The height of the sun is needed to bring {column} onto the horizontal: set STATION_LATITUDE and STATION_LONGITUDE.</source>
        <translation>Hace falta la altura del sol para llevar {column} a la horizontal: indique STATION_LATITUDE y STATION_LONGITUDE.</translation>
    </message>
    <message>
        <source>{column} faces the sun, and is brought onto the horizontal.</source>
        <translation>{column} es normal al sol, y se lleva a la horizontal.</translation>
    </message>
    <message>
        <source>{column} faces the sun, and is brought onto the horizontal as on a clear day. A single day can be wrong by 20 percent: use hourly records if you have them.</source>
        <translation>{column} es normal al sol, y se lleva a la horizontal como en un día despejado. Un día suelto puede errar en un 20 por ciento: use registros horarios si los tiene.</translation>
    </message>
    <message>
        <source>The file does not say whether {column} faces the sun or is on the horizontal: add the word “normal” or “horizontal” to the column's name.</source>
        <translation>El archivo no dice si {column} es normal al sol o sobre la horizontal: añada la palabra «normal» u «horizontal» al nombre de la columna.</translation>
    </message>
    <message>
        <source>The file does not say which plane {column} is for. Its values show that it faces the sun.</source>
        <translation>El archivo no dice a qué plano se refiere {column}. Sus valores muestran que es normal al sol.</translation>
    </message>
    <message>
        <source>The file does not say which plane {column} is for. Its values fit the horizontal.</source>
        <translation>El archivo no dice a qué plano se refiere {column}. Sus valores encajan con la horizontal.</translation>
    </message>
    <message>
        <source>To settle it, add the word “normal” or “horizontal” to the column's name.</source>
        <translation>Para aclararlo, añada la palabra «normal» u «horizontal» al nombre de la columna.</translation>
    </message>
    <message>
        <source>The clock is {zone}. Each time marks: {label}.</source>
        <translation>El reloj está en {zone}. Cada hora marca: {label}.</translation>
    </message>
    <message>
        <source>The clock is {zone}. The file does not say what each time marks, and the sun shows that it is: {label}. STATION_TIME_LABEL overrides that.</source>
        <translation>El reloj es {zone}. El archivo no dice qué marca cada hora, y el sol muestra que es: {label}. STATION_TIME_LABEL permite cambiarlo.</translation>
    </message>
    <message>
        <source>The clock is not stated, so days are set by the daylight itself.</source>
        <translation>No se indica la zona del reloj, así que los días se delimitan por la propia luz diurna.</translation>
    </message>
    <message>
        <source>The clock is {zone}. What each time marks is taken from the daylight.</source>
        <translation>El reloj es {zone}. Lo que marca cada hora se deduce de la luz del día.</translation>
    </message>
    <message>
        <source>The clock seems to be different on the chosen dates.</source>
        <translation>El reloj parece ser distinto en las fechas elegidas.</translation>
    </message>
    <message>
        <source>The clock seems to have no summer time: leave STATION_TIME_ZONE empty, and set STATION_UTC_OFFSET to {hours:g}.</source>
        <translation>El reloj no parece tener horario de verano: deje STATION_TIME_ZONE vacío y ponga STATION_UTC_OFFSET en {hours:g}.</translation>
    </message>
    <message>
        <source>If the station's location is right, set STATION_TIME_LABEL to “{label}”.</source>
        <translation>Si la ubicación de la estación es correcta, ponga STATION_TIME_LABEL en «{label}».</translation>
    </message>
    <message>
        <source>Or else set STATION_UTC_OFFSET to {hours:g}.</source>
        <translation>O bien ponga STATION_UTC_OFFSET en {hours:g}.</translation>
    </message>
    <message>
        <source>If the station's location is right, set STATION_TIME_ZONE to a zone whose winter time is {zone}.</source>
        <translation>Si la ubicación de la estación es correcta, indique en STATION_TIME_ZONE una zona cuyo horario de invierno sea {zone}.</translation>
    </message>
    <message>
        <source>If the station's location is right, set STATION_UTC_OFFSET to {hours:g}.</source>
        <translation>Si la ubicación de la estación es correcta, ponga STATION_UTC_OFFSET en {hours:g}.</translation>
    </message>
    <message>
        <source>The clock seems to change with summer time: set STATION_TIME_ZONE to a name such as America/Denver.</source>
        <translation>El reloj parece cambiar con el horario de verano: indique en STATION_TIME_ZONE un nombre como America/Denver.</translation>
    </message>
    <message>
        <source>The sun suggests {zone}.</source>
        <translation>El sol sugiere {zone}.</translation>
    </message>
    <message>
        <source>The sun suggests {start} if times mark the start, or {end} if the end.</source>
        <translation>El sol sugiere {start} si las horas marcan el inicio, o {end} si marcan el final.</translation>
    </message>
    <message>
        <source>So set STATION_UTC_OFFSET too.</source>
        <translation>Por tanto, indique también STATION_UTC_OFFSET.</translation>
    </message>
    <message>
        <source>The file states neither its time zone nor whether times mark the start or the end of each interval: set STATION_UTC_OFFSET and STATION_TIME_LABEL.</source>
        <translation>El archivo no dice ni su zona horaria ni si las horas marcan el inicio o el final de cada intervalo: indique STATION_UTC_OFFSET y STATION_TIME_LABEL.</translation>
    </message>
    <message>
        <source>The file does not state its time zone: set STATION_UTC_OFFSET.</source>
        <translation>El archivo no dice su zona horaria: indique STATION_UTC_OFFSET.</translation>
    </message>
    <message>
        <source>The file does not state whether times mark the start or the end of each interval: set STATION_TIME_LABEL.</source>
        <translation>El archivo no dice si las horas marcan el inicio o el final de cada intervalo: indique STATION_TIME_LABEL.</translation>
    </message>
    <message>
        <source>ESTIMATE needs the station's place: set STATION_LATITUDE and STATION_LONGITUDE.</source>
        <translation>ESTIMATE necesita la ubicación de la estación: indique STATION_LATITUDE y STATION_LONGITUDE.</translation>
    </message>
    <message>
        <source>Radiation is estimated by {equation}, fitted to {count} measured days.</source>
        <translation>La radiación se estima con {equation}, ajustada a {count} días medidos.</translation>
    </message>
    <message>
        <source>Radiation is estimated by {equation}, with the coefficients of FAO-56.</source>
        <translation>La radiación se estima con {equation}, con los coeficientes de FAO-56.</translation>
    </message>
    <message>
        <source>The sunshine often lasts longer than the day: check the station's latitude, and put the unit in the column's name, as in sunshine (min) or sunshine (0.1 h).</source>
        <translation>Las horas de sol superan a menudo la duración del día: revise la latitud de la estación y ponga la unidad en el nombre de la columna, como en sunshine (min) o sunshine (0.1 h).</translation>
    </message>
    <message>
        <source>The mean vapour pressure is {kpa:.2f} kPa.</source>
        <translation>La presión de vapor media es {kpa:.2f} kPa.</translation>
    </message>
    <message>
        <source>Radiation is estimated, not measured, on {count} of the {days} days.</source>
        <translation>La radiación es estimada, no medida, en {count} de los {days} días.</translation>
    </message>
    <message>
        <source>The station is at latitude {latitude:g}, longitude {longitude:g}.</source>
        <translation>La estación está en latitud {latitude:g}, longitud {longitude:g}.</translation>
    </message>
    <message>
        <source>The station has no location, and is taken as local.</source>
        <translation>La estación no tiene ubicación y se considera local.</translation>
    </message>
    <message>
        <source>The station has no location, so it is not checked against the sun: set STATION_LATITUDE and STATION_LONGITUDE for that.</source>
        <translation>La estación no tiene ubicación, así que no se contrasta con el sol: para ello, indique STATION_LATITUDE y STATION_LONGITUDE.</translation>
    </message>
    <message>
        <source>There is a record every {minutes:g} min.</source>
        <translation>Hay un registro cada {minutes:g} min.</translation>
    </message>
    <message>
        <source>The times are irregular, and rows within one step are averaged, not summed.</source>
        <translation>Las horas son irregulares, y las filas de un mismo paso se promedian, no se suman.</translation>
    </message>
    <message>
        <source>A row that ends before noon belongs to the day before.</source>
        <translation>Una fila que termina antes del mediodía pertenece al día anterior.</translation>
    </message>
    <message>
        <source>There is a record for each month, which is spread over its days.</source>
        <translation>Hay un registro por mes, que se reparte entre sus días.</translation>
    </message>
    <message>
        <source>There is a record for each day.</source>
        <translation>Hay un registro por día.</translation>
    </message>
    <message>
        <source>Most times occur more than once with different values, first on {date}: keep one station's rows in the table, or set STATION_DATE_COLUMN to the full time.</source>
        <translation>La mayoría de las horas aparece más de una vez con valores distintos, por primera vez el {date}: deje en la tabla las filas de una sola estación, o indique en STATION_DATE_COLUMN la columna con la fecha y la hora completas.</translation>
    </message>
    <message>
        <source>The record runs from {first} to {last}: set DATE and END_DATE within it, or leave them empty.</source>
        <translation>La serie va de {first} a {last}: sitúe DATE y END_DATE dentro de ella, o déjelos vacíos.</translation>
    </message>
    <message>
        <source>A part of a day at the start or end of the record is left out.</source>
        <translation>Se omite un día incompleto al inicio o al final de la serie.</translation>
    </message>
    <message>
        <source>The days from {first} to {last} are used.</source>
        <translation>Se usan los días de {first} a {last}.</translation>
    </message>
    <message>
        <source>No record in daylight is usable: check STATION_COLUMN and STATION_UNITS.</source>
        <translation>Ningún registro diurno es utilizable: compruebe STATION_COLUMN y STATION_UNITS.</translation>
    </message>
    <message>
        <source>The record has gaps in daylight, first on {date} (days affected: {count}): let GAPS fill them, or choose other dates.</source>
        <translation>La serie tiene lagunas diurnas, la primera el {date} (días afectados: {count}): deje que GAPS las rellene o elija otras fechas.</translation>
    </message>
    <message>
        <source>Gaps are filled by the clear-sky index: {percent:.3g} percent of the period, on {count} of its {days} days.</source>
        <translation>Las lagunas se rellenan con el índice de cielo despejado: el {percent:.3g} por ciento del periodo, en {count} de sus {days} días.</translation>
    </message>
    <message>
        <source>Flagged records: {counts}.</source>
        <translation>Registros marcados: {counts}.</translation>
    </message>
    <message>
        <source>{unit}, for a mean of {watts:.3g} W/m²</source>
        <translation>{unit}, con una media de {watts:.3g} W/m²</translation>
    </message>
    <message>
        <source>These would fit: {units}.</source>
        <translation>Estas encajarían: {units}.</translation>
    </message>
    <message>
        <source>The values cannot decide between them: ask the file's source.</source>
        <translation>Los valores no permiten decidir entre ellas: consulte la fuente del archivo.</translation>
    </message>
    <message>
        <source>The file does not state the unit of {column}: set STATION_UNITS.</source>
        <translation>El archivo no dice la unidad de {column}: indique STATION_UNITS.</translation>
    </message>
    <message>
        <source>{column} has no stated unit, and is read as mean W/m², which its name and values suggest; STATION_UNITS overrides that.</source>
        <translation>{column} no tiene unidad declarada y se lee como W/m² medios, como sugieren su nombre y sus valores; STATION_UNITS permite cambiarlo.</translation>
    </message>
    <message>
        <source>{column} is in {unit}.</source>
        <translation>{column} está en {unit}.</translation>
    </message>
    <message>
        <source>Read as {unit}, {column} is more than the sun gives above the atmosphere: check STATION_UNITS and the station's location.</source>
        <translation>Leída como {unit}, la columna {column} supera lo que da el sol fuera de la atmósfera: compruebe STATION_UNITS y la ubicación de la estación.</translation>
    </message>
    <message>
        <source>Read as {unit}, {column} is very dark even on its brightest days: check STATION_UNITS and the station's location.</source>
        <translation>Leída como {unit}, la columna {column} es muy baja incluso en sus días más luminosos: compruebe STATION_UNITS y la ubicación de la estación.</translation>
    </message>
    <message>
        <source>The record jumps from {before} to {after}: mend the date, or set DATE and END_DATE.</source>
        <translation>La serie salta de {before} a {after}: corrija la fecha o indique DATE y END_DATE.</translation>
    </message>
    <message>
        <source>There is a record every {minutes:g} min, which does not divide a day: give hours or days.</source>
        <translation>Hay un registro cada {minutes:g} min, lo que no divide un día en partes iguales: use horas o días.</translation>
    </message>
    <message>
        <source>The time step changes on {date}: set DATE and END_DATE to one side of that day, or split the file there.</source>
        <translation>El paso de tiempo cambia el {date}: sitúe DATE y END_DATE a un mismo lado de ese día, o divida ahí el archivo.</translation>
    </message>
    <message>
        <source>{name} is beyond the limit of {rows} million records, {text} GB of text or {sheets} MB of unpacked workbook: split it by years.</source>
        <translation>{name} supera el límite de {rows} millones de registros, {text} GB de texto o {sheets} MB de libro descomprimido: divídalo por años.</translation>
    </message>
    <message>
        <source>MJ/m² per record</source>
        <translation>MJ/m² por registro</translation>
    </message>
    <message>
        <source>kWh/m² per record</source>
        <translation>kWh/m² por registro</translation>
    </message>
    <message>
        <source>J/cm² per record</source>
        <translation>J/cm² por registro</translation>
    </message>
    <message>
        <source>Langleys per record</source>
        <translation>Langleys por registro</translation>
    </message>
    <message>
        <source>Wh/m² per record</source>
        <translation>Wh/m² por registro</translation>
    </message>
    <message>
        <source>kJ/m² per record</source>
        <translation>kJ/m² por registro</translation>
    </message>
    <message>
        <source>J/m² per record</source>
        <translation>J/m² por registro</translation>
    </message>
    <message>
        <source>Mean kW/m²</source>
        <translation>kW/m² medios</translation>
    </message>
    <message>
        <source>Mean MJ/m² per day</source>
        <translation>MJ/m² medios por día</translation>
    </message>
    <message>
        <source>Mean kWh/m² per day</source>
        <translation>kWh/m² medios por día</translation>
    </message>
    <message>
        <source>Start of the interval</source>
        <translation>Inicio del intervalo</translation>
    </message>
    <message>
        <source>Middle of the interval, or an instant</source>
        <translation>Mitad del intervalo, o un instante</translation>
    </message>
    <message>
        <source>End of the interval</source>
        <translation>Final del intervalo</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Primero el día</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Primero el mes</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Primero el año</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>From sunshine, or else temperature, on days with no radiation</source>
        <translation>A partir de las horas de sol, o si no de la temperatura, en los días sin radiación</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>No single column is called {name}: set {parameter} to the name or number of one of {columns}.</source>
        <translation>No hay una única columna llamada {name}: indique en {parameter} el nombre o el número de una de estas: {columns}.</translation>
    </message>
    <message>
        <source>This is a typical year: it is shown as {year}, and serves for any year.</source>
        <translation>Es un año típico: se muestra como {year} y sirve para cualquier año.</translation>
    </message>
    <message>
        <source>The days are stamped late in the day in UTC, which may be the next day's midnight at the station: set STATION_UTC_OFFSET.</source>
        <translation>Los días llevan una hora tardía en UTC, que puede ser la medianoche del día siguiente en la estación: indique STATION_UTC_OFFSET.</translation>
    </message>
    <message>
        <source>STATION_UTC_OFFSET must lie between -12 and 14 hours.</source>
        <translation>STATION_UTC_OFFSET debe estar entre -12 y 14 horas.</translation>
    </message>
    <message>
        <source>The time zone {zone} is not known here: set STATION_TIME_ZONE to a name such as Europe/Berlin, or use STATION_UTC_OFFSET instead.</source>
        <translation>La zona horaria {zone} no se conoce aquí: indique en STATION_TIME_ZONE un nombre como Europe/Berlin, o use STATION_UTC_OFFSET en su lugar.</translation>
    </message>
    <message>
        <source>The rows span {days} days, as in {example}: give months, days or less.</source>
        <translation>Las filas abarcan {days} días, como en {example}: dé meses, días o intervalos más cortos.</translation>
    </message>
    <message>
        <source>Rows whose date or time cannot be read, such as {example}, are left out: {count}.</source>
        <translation>Se omiten las filas cuya fecha u hora no se puede leer, como {example}: {count}.</translation>
    </message>
    <message>
        <source>Dates or times such as {example} cannot be read: check STATION_DATE_COLUMN and STATION_DATE_ORDER, or write them as 2024-01-31 13:00.</source>
        <translation>No se pueden leer fechas u horas como {example}: compruebe STATION_DATE_COLUMN y STATION_DATE_ORDER, o escríbalas como 2024-01-31 13:00.</translation>
    </message>
    <message>
        <source>The header of {name} needs a line of fields, and as many values in any units_multiplier and units_offset: mend it.</source>
        <translation>La cabecera de {name} necesita una línea fields, y otros tantos valores en units_multiplier y units_offset si los hay: corríjala.</translation>
    </message>
    <message>
        <source>STATION_ELEVATION must lie between -500 and 9000 m.</source>
        <translation>STATION_ELEVATION debe estar entre -500 y 9000 m.</translation>
    </message>
    <message>
        <source>The station's location is incomplete or not on Earth: set both STATION_LATITUDE and STATION_LONGITUDE, in degrees.</source>
        <translation>La ubicación de la estación está incompleta o no está en la Tierra: indique tanto STATION_LATITUDE como STATION_LONGITUDE, en grados.</translation>
    </message>
    <message>
        <source>The rows come from several places: keep one station's rows in the table.</source>
        <translation>Las filas proceden de varios lugares: deje en la tabla las de una sola estación.</translation>
    </message>
    <message>
        <source>{name} is damaged JSON ({reason}): download it again.</source>
        <translation>{name} es un JSON dañado ({reason}): descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>The row {row} has {cells} cells under {names} column names: mend it, or save the table with semicolons between its columns.</source>
        <translation>La fila {row} tiene {cells} celdas bajo {names} nombres de columna: corríjala o guarde la tabla con punto y coma entre las columnas.</translation>
    </message>
    <message>
        <source>{name} holds several NetCDF files: give it as MEASURED_RASTER.</source>
        <translation>{name} contiene varios archivos NetCDF: indíquelo como MEASURED_RASTER.</translation>
    </message>
    <message>
        <source>{name} has no variable with a value for each time: check STATION.</source>
        <translation>{name} no tiene ninguna variable con un valor para cada hora: revise STATION.</translation>
    </message>
    <message>
        <source>{name} has only one time of each day: download every hour.</source>
        <translation>{name} tiene solo una hora de cada día: descargue todas las horas.</translation>
    </message>
    <message>
        <source>{name} is a grid, and not one place: give it as MEASURED_RASTER.</source>
        <translation>{name} es una malla, y no un solo lugar: indíquelo como MEASURED_RASTER.</translation>
    </message>
    <message>
        <source>{name} holds the places {places}: set STATION_ID to one of them, or give the file as MEASURED_RASTER to use them all.</source>
        <translation>{name} contiene los lugares {places}: ponga STATION_ID en uno de ellos, o indique el archivo como MEASURED_RASTER para usarlos todos.</translation>
    </message>
    <message>
        <source>The number {value} could have decimals or thousands: set STATION_DECIMAL_MARK.</source>
        <translation>El número {value} podría tener decimales o miles: indique STATION_DECIMAL_MARK.</translation>
    </message>
    <message>
        <source>The heading lists several places, and the one at latitude {latitude:g} is used: set STATION_LATITUDE and STATION_LONGITUDE for another.</source>
        <translation>El encabezado enumera varios lugares, y se usa el de latitud {latitude:g}: indique STATION_LATITUDE y STATION_LONGITUDE para usar otro.</translation>
    </message>
    <message>
        <source>{name} is PVGIS's series for a plane that is not stated to be horizontal: download it for a fixed plane with a slope of 0.</source>
        <translation>{name} es una serie de PVGIS para un plano que no consta como horizontal: descárguela para un plano fijo con inclinación 0.</translation>
    </message>
    <message>
        <source>{name} has the format of {network}.</source>
        <translation>{name} tiene el formato de {network}.</translation>
    </message>
    <message>
        <source>{name} has direct and diffuse radiation for a tilted plane: download it for a fixed plane with a slope of 0.</source>
        <translation>{name} tiene radiación directa y difusa de un plano inclinado: descárguelo para un plano fijo con pendiente 0.</translation>
    </message>
    <message>
        <source>The column {column} holds no measurement as a plain number: check STATION_COLUMN.</source>
        <translation>La columna {column} no contiene ninguna medición como número simple: compruebe STATION_COLUMN.</translation>
    </message>
    <message>
        <source>{column} is a running total, so each record is its rise since the one before.</source>
        <translation>{column} es un total acumulado, así que cada registro es su aumento desde el anterior.</translation>
    </message>
    <message>
        <source>Time is read from {time}, and global radiation from {column}.</source>
        <translation>La fecha y la hora se leen de {time}, y la radiación global de {column}.</translation>
    </message>
    <message>
        <source>Time is read from {time}. Global radiation is the sum of the direct radiation in {direct} and the diffuse radiation in {diffuse}.</source>
        <translation>La hora se lee de {time}. La radiación global es la suma de la directa de {direct} y la difusa de {diffuse}.</translation>
    </message>
    <message>
        <source>Time is read from {time}. No column is named like global radiation.</source>
        <translation>El tiempo se lee de {time}. Ninguna columna tiene nombre de radiación global.</translation>
    </message>
    <message>
        <source>Also read: {columns}.</source>
        <translation>También se lee: {columns}.</translation>
    </message>
    <message>
        <source>No global radiation is found, and {column} is only a part of it: set both STATION_DIRECT_COLUMN and STATION_DIFFUSE_COLUMN, or set STATION_COLUMN.</source>
        <translation>No se encuentra radiación global, y {column} es solo una parte de ella: indique STATION_DIRECT_COLUMN y STATION_DIFFUSE_COLUMN, o bien STATION_COLUMN.</translation>
    </message>
    <message>
        <source>STATION_DIRECT_COLUMN is not used: it needs a diffuse column, and an empty STATION_COLUMN.</source>
        <translation>STATION_DIRECT_COLUMN no se usa: necesita una columna de difusa y que STATION_COLUMN esté vacío.</translation>
    </message>
    <message>
        <source>The column {name} is not named as a vapour pressure, a dew point, or a relative humidity beside one air temperature: rename it, or clear STATION_HUMIDITY_COLUMN.</source>
        <translation>El nombre de la columna {name} no indica una presión de vapor, un punto de rocío ni una humedad relativa acompañada de una sola temperatura del aire: cámbielo o borre STATION_HUMIDITY_COLUMN.</translation>
    </message>
    <message>
        <source>No measured global radiation is found. Set ESTIMATE to estimate it from {columns}, or STATION_COLUMN to the column that holds it.</source>
        <translation>No se encuentra radiación global medida. Active ESTIMATE para estimarla a partir de {columns}, o indique en STATION_COLUMN la columna que la contiene.</translation>
    </message>
    <message>
        <source>{column} does not seem to be the mean global radiation on the horizontal, but is used as that: check STATION_COLUMN.</source>
        <translation>{column} no parece ser la radiación global media sobre la horizontal, pero se usa como tal: revise STATION_COLUMN.</translation>
    </message>
    <message>
        <source>It is not clear which column holds global radiation on the horizontal: set STATION_COLUMN to one of {columns}.</source>
        <translation>No está claro qué columna contiene la radiación global horizontal: indique en STATION_COLUMN una de estas: {columns}.</translation>
    </message>
    <message>
        <source>{column} is the only column that can be global radiation, and is taken as such; STATION_COLUMN confirms or changes that.</source>
        <translation>{column} es la única columna que puede ser radiación global y se toma como tal; STATION_COLUMN lo confirma o lo cambia.</translation>
    </message>
    <message>
        <source>A second header has {other} in place of {column}: split the file there.</source>
        <translation>Un segundo encabezado tiene {other} en lugar de {column}: divida ahí el archivo.</translation>
    </message>
    <message>
        <source>Values of {column} with a flag, such as {example}, are taken as they are: {count}.</source>
        <translation>Los valores de {column} con una marca, como {example}, se toman tal cual: {count}.</translation>
    </message>
    <message>
        <source>Cells of {column} that are not numbers, such as {example}, count as missing: {count}.</source>
        <translation>Las celdas de {column} que no son números, como {example}, cuentan como ausentes: {count}.</translation>
    </message>
    <message>
        <source>The table holds the stations {stations}: set STATION_ID to one of them.</source>
        <translation>La tabla contiene las estaciones {stations}: indique una de ellas en STATION_ID.</translation>
    </message>
    <message>
        <source>{name} holds no table of dates and numbers: give STATION a text, CSV, EPW or xlsx file with a header row and at least one record.</source>
        <translation>{name} no contiene ninguna tabla de fechas y números: indique en STATION un archivo de texto, CSV, EPW o xlsx con una fila de encabezado y al menos un registro.</translation>
    </message>
    <message>
        <source>The station file {name} cannot be read ({reason}): check STATION.</source>
        <translation>No se puede leer el archivo de estación {name} ({reason}): compruebe STATION.</translation>
    </message>
    <message>
        <source>The workbook has tables on the sheets {sheets}: set STATION_ID to one.</source>
        <translation>El libro tiene tablas en las hojas {sheets}: indique una en STATION_ID.</translation>
    </message>
    <message>
        <source>{name} holds the tables {members}: set STATION_ID to a name, or to a part of one.</source>
        <translation>{name} contiene las tablas {members}: indique en STATION_ID un nombre, o parte de uno.</translation>
    </message>
    <message>
        <source>No column holds full dates: set STATION_DATE_COLUMN to one of {columns}.</source>
        <translation>Ninguna columna contiene fechas completas: indique en STATION_DATE_COLUMN una de estas: {columns}.</translation>
    </message>
    <message>
        <source>Dates such as {example} do not show whether the day, the month or the year comes first: set STATION_DATE_ORDER.</source>
        <translation>Las fechas como {example} no muestran si va primero el día, el mes o el año: indique STATION_DATE_ORDER.</translation>
    </message>
    <message>
        <source>Order of dates: {order}.</source>
        <translation>Orden de las fechas: {order}.</translation>
    </message>
    <message>
        <source>Where the radiation on flat ground comes from.</source>
        <translation>De dónde procede la radiación sobre terreno llano.</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>Cielo</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>This is set, but does not go with the other choices.</source>
        <translation>Tiene un valor, pero no encaja con las demás opciones.</translation>
    </message>
    <message>
        <source>{title} (changed: {count})</source>
        <translation>{title} (cambios: {count})</translation>
    </message>
    <message>
        <source>a record every {minutes:g} min</source>
        <translation>un registro cada {minutes:g} min</translation>
    </message>
    <message>
        <source>no location</source>
        <translation>sin ubicación</translation>
    </message>
    <message>
        <source>days with gaps: {count}</source>
        <translation>días con lagunas: {count}</translation>
    </message>
    <message>
        <source>{unit}, as the file states</source>
        <translation>{unit}, según el archivo</translation>
    </message>
    <message>
        <source>{value:.2f}° N</source>
        <translation>{value:.2f}° N</translation>
    </message>
    <message>
        <source>{value:.2f}° S</source>
        <translation>{value:.2f}° S</translation>
    </message>
    <message>
        <source>{value:.2f}° E</source>
        <translation>{value:.2f}° E</translation>
    </message>
    <message>
        <source>{value:.2f}° W</source>
        <translation>{value:.2f}° O</translation>
    </message>
</context>
</TS>
