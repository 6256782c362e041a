<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-made translation, not reviewed by a native speaker. Corrections are welcome. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>SlopeRadiation</name>
    <message>
        <source>Calibrate clear-sky models</source>
        <translation>Modelle für wolkenlosen Himmel kalibrieren</translation>
    </message>
    <message>
        <source>The clear-sky models fitted to a station's clear days, and ranked.</source>
        <translation>Die Modelle für wolkenlosen Himmel, an die wolkenlosen Tage einer Station angepasst und nach Güte geordnet.</translation>
    </message>
    <message>
        <source>Each model's coefficients are fitted within their published ranges on two of every three clear days, and the models are ranked by their RMS error on the third. BEST_MODEL can be the CLEAR_SKY_MODEL of a later step, and each other number the parameter of its name.</source>
        <translation>Die Koeffizienten jedes Modells werden innerhalb ihrer veröffentlichten Bereiche an zwei von je drei wolkenlosen Tagen angepasst, und die Modelle werden nach ihrem RMS-Fehler am dritten geordnet. BEST_MODEL kann als CLEAR_SKY_MODEL eines späteren Schritts dienen, jede andere Zahl als der gleichnamige Parameter.</translation>
    </message>
    <message>
        <source>The fit holds for the humidity and albedo that it was made with. It also takes up any error of the sensor, so look at the report for drift first.</source>
        <translation>Die Anpassung gilt für die Feuchte und die Albedo, mit denen sie erstellt wurde. Sie nimmt auch jeden Fehler des Sensors auf; prüfen Sie daher zuerst den Bericht auf Drift.</translation>
    </message>
    <message>
        <source>Empty: the whole record.</source>
        <translation>Leer: die ganze Messreihe.</translation>
    </message>
    <message>
        <source>Clear-sky models</source>
        <translation>Modelle für wolkenlosen Himmel</translation>
    </message>
    <message>
        <source>A row for each model, with its errors in mean W/m² and its coefficients.</source>
        <translation>Eine Zeile je Modell, mit seinen Fehlern in mittleren W/m² und seinen Koeffizienten.</translation>
    </message>
    <message>
        <source>The ranking, and the measurements under the clear-sky envelope.</source>
        <translation>Die Rangfolge und die Messwerte unter der Hüllkurve für wolkenlosen Himmel.</translation>
    </message>
    <message>
        <source>Index of the best model</source>
        <translation>Index des besten Modells</translation>
    </message>
    <message>
        <source>Clear days</source>
        <translation>Wolkenlose Tage</translation>
    </message>
    <message>
        <source>Vapour pressure (kPa)</source>
        <translation>Dampfdruck (kPa)</translation>
    </message>
    <message>
        <source>Compare diffuse models</source>
        <translation>Diffusmodelle vergleichen</translation>
    </message>
    <message>
        <source>Every diffuse model on one plane at a station, ranked if a sensor is on it.</source>
        <translation>Alle Diffusmodelle für eine Ebene an einer Station, mit Rangfolge, wenn ein Sensor in ihr misst.</translation>
    </message>
    <message>
        <source>Without a tilted sensor, the result is the models' spread. With one, they are ranked by the RMSE of daily means, and BEST_MODEL can be the DIFFUSE_MODEL of a later step.</source>
        <translation>Ohne geneigten Sensor ist das Ergebnis die Streuung der Modelle. Mit ihm werden sie nach dem RMSE der Tagesmittel geordnet, und BEST_MODEL kann als DIFFUSE_MODEL eines späteren Schritts dienen.</translation>
    </message>
    <message>
        <source>Gaps are never filled: days with gaps are left out, or, if most days have some, only the records that both sensors have are compared. If the station measures diffuse radiation, Tian's a and b are fitted to its daily totals.</source>
        <translation>Lücken werden nie gefüllt: Tage mit Lücken entfallen, oder es werden, wenn die meisten Tage welche haben, nur die Datensätze verglichen, die beide Sensoren haben. Misst die Station Diffusstrahlung, werden a und b nach Tian an deren Tagessummen angepasst.</translation>
    </message>
    <message>
        <source>With a tilted sensor, the models after Ineichen, Josefsson, and Cohen and Zerpa are also refitted to it, and so is a monthly regression after McFarland. They follow the ranking in rows of their own, scored on days or months that were left out of the fit.</source>
        <translation>Mit einem geneigten Sensor werden auch die Modelle nach Ineichen, Josefsson sowie Cohen und Zerpa neu an ihn angepasst, ebenso eine monatliche Regression nach McFarland. Sie folgen der Rangliste in eigenen Zeilen und werden an Tagen oder Monaten bewertet, die nicht in die Anpassung eingingen.</translation>
    </message>
    <message>
        <source>Slope (°)</source>
        <translation>Hangneigung (°)</translation>
    </message>
    <message>
        <source>From 0 for flat to 90 for vertical.</source>
        <translation>Von 0 für waagerecht bis 90 für senkrecht.</translation>
    </message>
    <message>
        <source>Aspect (°)</source>
        <translation>Exposition (°)</translation>
    </message>
    <message>
        <source>Empty: facing the equator.</source>
        <translation>Leer: zum Äquator gerichtet.</translation>
    </message>
    <message>
        <source>Column of the tilted sensor</source>
        <translation>Spalte des geneigten Sensors</translation>
    </message>
    <message>
        <source>The name, or the number from 1, of the global radiation measured on this plane.</source>
        <translation>Name oder Nummer (ab 1) der Spalte mit der in dieser Ebene gemessenen Globalstrahlung.</translation>
    </message>
    <message>
        <source>Diffuse models</source>
        <translation>Diffusmodelle</translation>
    </message>
    <message>
        <source>A row for each model, in mean W/m².</source>
        <translation>Eine Zeile je Modell, in mittleren W/m².</translation>
    </message>
    <message>
        <source>Diffuse models by day</source>
        <translation>Diffusmodelle je Tag</translation>
    </message>
    <message>
        <source>A row for each day that counts and a column for each model, in mean W/m².</source>
        <translation>Eine Zeile je gewertetem Tag und eine Spalte je Modell, in mittleren W/m².</translation>
    </message>
    <message>
        <source>The ranking, with a scatter plot for each model.</source>
        <translation>Die Rangfolge, mit einem Streudiagramm je Modell.</translation>
    </message>
    <message>
        <source>Tian: slope, a</source>
        <translation>Tian: Steigung, a</translation>
    </message>
    <message>
        <source>Tian: intercept, b</source>
        <translation>Tian: Achsenabschnitt, b</translation>
    </message>
    <message>
        <source>{model}, refitted</source>
        <translation>{model}, neu angepasst</translation>
    </message>
    <message>
        <source>Radiation and shadow at an instant</source>
        <translation>Strahlung und Schatten zu einem Zeitpunkt</translation>
    </message>
    <message>
        <source>Irradiance, incidence and shadow at one moment, such as a satellite's overpass.</source>
        <translation>Bestrahlungsstärke, Einfallswinkel und Schatten zu einem Zeitpunkt, etwa beim Überflug eines Satelliten.</translation>
    </message>
    <message>
        <source>Give the time as a clock shows it, with that clock's time zone or UTC offset. The sun's position is Meeus's, with refraction. Radiation is in W/m² of slope, under a clear sky unless a measured value is given.</source>
        <translation>Geben Sie die Zeit so an, wie eine Uhr sie zeigt, mit der Zeitzone oder dem UTC-Versatz dieser Uhr. Der Sonnenstand folgt Meeus, mit Refraktion. Die Strahlung ist in W/m² Hangfläche angegeben, bei klarem Himmel, sofern kein Messwert angegeben ist.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Empty: today.</source>
        <translation>Leer: heute.</translation>
    </message>
    <message>
        <source>Clock time</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>Hours and minutes on a 24-hour clock. Empty: solar noon.</source>
        <translation>Stunden und Minuten im 24-Stunden-Format. Leer: wahrer Mittag.</translation>
    </message>
    <message>
        <source>Empty: the UTC offset counts.</source>
        <translation>Leer: Es gilt der UTC-Versatz.</translation>
    </message>
    <message>
        <source>Measured global radiation (W/m²)</source>
        <translation>Gemessene Globalstrahlung (W/m²)</translation>
    </message>
    <message>
        <source>On flat, open ground at that moment. Empty: a clear sky.</source>
        <translation>Auf ebenem, freiem Gelände zu diesem Zeitpunkt. Leer: wolkenloser Himmel.</translation>
    </message>
    <message>
        <source>Measured values as a raster</source>
        <translation>Messwerte als Raster</translation>
    </message>
    <message>
        <source>In place of the number: one band in W/m², or a series that has that time.</source>
        <translation>Anstelle der Zahl: ein Kanal in W/m² oder eine Reihe, die diese Zeit enthält.</translation>
    </message>
    <message>
        <source>Sun's elevation at the DEM's centre (°)</source>
        <translation>Sonnenhöhe in der Mitte des DHM (°)</translation>
    </message>
    <message>
        <source>Sun's azimuth at the DEM's centre (°)</source>
        <translation>Sonnenazimut in der Mitte des DHM (°)</translation>
    </message>
    <message>
        <source>No TIME is given, so solar noon is used.</source>
        <translation>TIME ist nicht angegeben, daher wird der wahre Mittag verwendet.</translation>
    </message>
    <message>
        <source>HTML files (*.html)</source>
        <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>The direction that the plane faces, clockwise from true north: 90 east, 180 south.</source>
        <translation>Die Richtung, in die die Ebene weist, im Uhrzeigersinn ab geografisch Nord: 90 Ost, 180 Süd.</translation>
    </message>
    <message>
        <source>Each day</source>
        <translation>Jeden Tag</translation>
    </message>
    <message>
        <source>The mean of the period</source>
        <translation>Das Mittel des Zeitraums</translation>
    </message>
    <message>
        <source>The mean of a year</source>
        <translation>Das Mittel eines Jahres</translation>
    </message>
    <message>
        <source>Several stations</source>
        <translation>Mehrere Stationen</translation>
    </message>
    <message>
        <source>Measured value</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>Global radiation on flat, open ground, in the unit below. It holds for each day.</source>
        <translation>Globalstrahlung auf ebenem, freiem Gelände, in der unten gewählten Einheit. Sie gilt für jeden Tag.</translation>
    </message>
    <message>
        <source>Unit of the measured value</source>
        <translation>Einheit des Messwerts</translation>
    </message>
    <message>
        <source>For a number or a raster. A unit that the file states wins over the first choice.</source>
        <translation>Für eine Zahl oder ein Raster. Eine in der Datei genannte Einheit hat Vorrang vor der ersten Auswahl.</translation>
    </message>
    <message>
        <source>NetCDF, GRIB or any other raster, as it was downloaded: hours, days, months, twelve months of any year, or one band. Any stations will correct it.</source>
        <translation>NetCDF, GRIB oder ein anderes Raster, wie es heruntergeladen wurde: Stunden, Tage, Monate, zwölf Monate eines beliebigen Jahres oder ein Kanal. Angegebene Stationen korrigieren es.</translation>
    </message>
    <message>
        <source>What the measured value stands for</source>
        <translation>Wofür der Messwert steht</translation>
    </message>
    <message>
        <source>For a number or a single band. A mean is shared among days by their sunlight.</source>
        <translation>Für eine Zahl oder einen einzelnen Kanal. Ein Mittel wird nach dem Sonnenlicht auf die Tage verteilt.</translation>
    </message>
    <message>
        <source>Points whose clear-sky index is interpolated. Their records are in files that a field names, in one station file or table that an id joins, or in the layer's own rows.</source>
        <translation>Punkte, deren Clear-Sky-Index interpoliert wird. Ihre Datensätze stehen in Dateien, die ein Feld nennt, in einer über eine ID verknüpften Stationsdatei oder -tabelle oder in den Zeilen des Layers selbst.</translation>
    </message>
    <message>
        <source>Stations: field of files</source>
        <translation>Stationen: Feld der Dateien</translation>
    </message>
    <message>
        <source>Each station's file. A relative path starts at the layer's folder.</source>
        <translation>Die Datei jeder Station. Ein relativer Pfad beginnt im Ordner des Layers.</translation>
    </message>
    <message>
        <source>Stations: field of ids</source>
        <translation>Stationen: Feld der IDs</translation>
    </message>
    <message>
        <source>Each station's name or number, as the station file or table has it.</source>
        <translation>Name oder Nummer jeder Station, wie in der Stationsdatei oder -tabelle.</translation>
    </message>
    <message>
        <source>Stations: field of elevations (m)</source>
        <translation>Stationen: Feld der Höhen (m)</translation>
    </message>
    <message>
        <source>Without it, each file's own elevation is used.</source>
        <translation>Ohne dieses Feld gilt die Höhe aus der jeweiligen Datei.</translation>
    </message>
    <message>
        <source>Measured values in several files</source>
        <translation>Messwerte in mehreren Dateien</translation>
    </message>
    <message>
        <source>In place of one raster: files, folders or zips of one product.</source>
        <translation>Anstelle eines Rasters: Dateien, Ordner oder Zip-Archive eines Produkts.</translation>
    </message>
    <message>
        <source>Grid: time zone</source>
        <translation>Gitter: Zeitzone</translation>
    </message>
    <message>
        <source>For hours in local time: an offset such as +08:00, or a name such as Europe/Madrid. Empty: the zone that the file states, or else UTC.</source>
        <translation>Für Stunden in Ortszeit: ein Versatz wie +08:00 oder ein Name wie Europe/Madrid. Leer: die Zone, die die Datei angibt, sonst UTC.</translation>
    </message>
    <message>
        <source>Grid: each time marks</source>
        <translation>Gitter: Zeitstempel bezeichnet</translation>
    </message>
    <message>
        <source>Automatic: what the file states, or else what fits the sun.</source>
        <translation>Automatisch: was die Datei angibt, sonst was zur Sonne passt.</translation>
    </message>
    <message>
        <source>Measured diffuse radiation</source>
        <translation>Gemessene Diffusstrahlung</translation>
    </message>
    <message>
        <source>In the unit of the measured value. The most accurate method uses it, as does the split by measured diffuse.</source>
        <translation>In der Einheit des Messwerts. Die genaueste Methode verwendet sie, ebenso die Aufteilung nach gemessener Diffusstrahlung.</translation>
    </message>
    <message>
        <source>Several measurements are given: keep a number, a grid or stations. Only a grid and stations go together.</source>
        <translation>Es sind mehrere Messungen angegeben: Behalten Sie eine Zahl, ein Gitter oder Stationen. Nur ein Gitter und Stationen passen zusammen.</translation>
    </message>
    <message>
        <source>No measurement is given: set one of STATION, MEASURED and MEASURED_RASTER.</source>
        <translation>Es ist keine Messung angegeben: Setzen Sie STATION, MEASURED oder MEASURED_RASTER.</translation>
    </message>
    <message>
        <source>Station {id} cannot be matched with its records: set {name}, and fill that field.</source>
        <translation>Station {id} lässt sich ihren Datensätzen nicht zuordnen: Setzen Sie {name} und füllen Sie dieses Feld aus.</translation>
    </message>
    <message>
        <source>The whole period</source>
        <translation>Den ganzen Zeitraum</translation>
    </message>
    <message>
        <source>Each month</source>
        <translation>Jeden Monat</translation>
    </message>
    <message>
        <source>Each hour</source>
        <translation>Jede Stunde</translation>
    </message>
    <message>
        <source>Each year</source>
        <translation>Jedes Jahr</translation>
    </message>
    <message>
        <source>Each calendar month, averaged over the years</source>
        <translation>Jeder Kalendermonat, über die Jahre gemittelt</translation>
    </message>
    <message>
        <source>The day, or the first day of a period.</source>
        <translation>Der Tag oder der erste Tag eines Zeitraums.</translation>
    </message>
    <message>
        <source>End date</source>
        <translation>Enddatum</translation>
    </message>
    <message>
        <source>The last day of the period, which is included.</source>
        <translation>Der letzte Tag des Zeitraums, einschließlich.</translation>
    </message>
    <message>
        <source>In local solar time, in which noon is 12, or on the clock of the time zone. Only light between the two hours counts; a day's mean in W/m² is still over 24 hours.</source>
        <translation>In wahrer Ortszeit, in der Mittag 12 Uhr ist, oder nach der Uhr der Zeitzone. Nur das Licht zwischen den beiden Stunden zählt; ein Tagesmittel in W/m² gilt weiter für 24 Stunden.</translation>
    </message>
    <message>
        <source>One result for</source>
        <translation>Ein Ergebnis für</translation>
    </message>
    <message>
        <source>What each band of a map, or each row of a table, covers.</source>
        <translation>Was jeder Kanal einer Karte oder jede Zeile einer Tabelle umfasst.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>A mean or a total over the interval, per square metre of slope.</source>
        <translation>Ein Mittel oder eine Summe über das Intervall, je Quadratmeter Hangfläche.</translation>
    </message>
    <message>
        <source>From hour (h)</source>
        <translation>Von Stunde (h)</translation>
    </message>
    <message>
        <source>To hour (h)</source>
        <translation>Bis Stunde (h)</translation>
    </message>
    <message>
        <source>Empty: hours are local solar time.</source>
        <translation>Leer: Die Stunden sind wahre Ortszeit.</translation>
    </message>
    <message>
        <source>Per square metre of map</source>
        <translation>Je Quadratmeter Kartenfläche</translation>
    </message>
    <message>
        <source>Divides by the cosine of the slope (Eq. 43), as a water or energy balance needs.</source>
        <translation>Teilt durch den Kosinus der Hangneigung (Gl. 43), wie es eine Wasser- oder Energiebilanz erfordert.</translation>
    </message>
    <message>
        <source>No DATE is given, so today is used: {day}.</source>
        <translation>DATE ist nicht angegeben, daher wird der heutige Tag verwendet: {day}.</translation>
    </message>
    <message>
        <source>A name such as Europe/Madrid, which knows its summer time, or an offset such as +02:00.</source>
        <translation>Ein Name wie Europe/Madrid, der seine Sommerzeit kennt, oder ein Versatz wie +02:00.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>UTC offset of the clock (h)</source>
        <translation>UTC-Versatz der Uhr (h)</translation>
    </message>
    <message>
        <source>East of Greenwich is positive. Include summer time: 2 for a summer day in Madrid.</source>
        <translation>Östlich von Greenwich positiv. Rechnen Sie die Sommerzeit ein: 2 für einen Sommertag in Madrid.</translation>
    </message>
    <message>
        <source>Clear sky</source>
        <translation>Wolkenloser Himmel</translation>
    </message>
    <message>
        <source>A station's file</source>
        <translation>Die Datei einer Station</translation>
    </message>
    <message>
        <source>A station's table in QGIS</source>
        <translation>Die Tabelle einer Station in QGIS</translation>
    </message>
    <message>
        <source>A grid, such as ERA5</source>
        <translation>Ein Gitter, etwa ERA5</translation>
    </message>
    <message>
        <source>A grid in several files</source>
        <translation>Ein Gitter in mehreren Dateien</translation>
    </message>
    <message>
        <source>A grid, corrected by a station</source>
        <translation>Ein Gitter, korrigiert durch eine Station</translation>
    </message>
    <message>
        <source>A grid, corrected by several stations</source>
        <translation>Ein Gitter, korrigiert durch mehrere Stationen</translation>
    </message>
    <message>
        <source>One measured value</source>
        <translation>Ein einzelner Messwert</translation>
    </message>
    <message>
        <source>More outputs</source>
        <translation>Weitere Ausgaben</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Reading the station's file</source>
        <translation>Lesen der Stationsdatei</translation>
    </message>
    <message>
        <source>Terrain, buildings and trees</source>
        <translation>Gelände, Gebäude und Bäume</translation>
    </message>
    <message>
        <source>Hours and area</source>
        <translation>Stunden und Gebiet</translation>
    </message>
    <message>
        <source>Air and ground</source>
        <translation>Luft und Boden</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Actual vapour pressure near the ground: about 0.5 in dry or cold air, 3 in the humid tropics.</source>
        <translation>Tatsächlicher Dampfdruck in Bodennähe: etwa 0.5 in trockener oder kalter Luft, 3 in den feuchten Tropen.</translation>
    </message>
    <message>
        <source>Turbidity coefficient (0–1)</source>
        <translation>Trübungskoeffizient (0–1)</translation>
    </message>
    <message>
        <source>ASCE-EWRI's Kt, which has no unit: 1 for clean air, 0.5 for very dusty or polluted air.</source>
        <translation>Kt nach ASCE-EWRI, dimensionslos: 1 für saubere Luft, 0.5 für sehr staubige oder verschmutzte Luft.</translation>
    </message>
    <message>
        <source>Ground albedo (0–1)</source>
        <translation>Bodenalbedo (0–1)</translation>
    </message>
    <message>
        <source>The share of light that the surrounding ground reflects: 0.2 for grass, 0.8 for fresh snow.</source>
        <translation>Der Anteil des Lichts, den der umliegende Boden reflektiert: 0.2 für Gras, 0.8 für Neuschnee.</translation>
    </message>
    <message>
        <source>Clear-sky model</source>
        <translation>Modell für wolkenlosen Himmel</translation>
    </message>
    <message>
        <source>Radiation on flat ground under a cloudless sky.</source>
        <translation>Strahlung auf ebenem Gelände bei wolkenlosem Himmel.</translation>
    </message>
    <message>
        <source>Split into beam and diffuse</source>
        <translation>Aufteilung in direkt und diffus</translation>
    </message>
    <message>
        <source>How global radiation is divided.</source>
        <translation>Wie die Globalstrahlung aufgeteilt wird.</translation>
    </message>
    <message>
        <source>Daily beam model</source>
        <translation>Tagesmodell der Direktstrahlung</translation>
    </message>
    <message>
        <source>How a day's beam is taken to the slope.</source>
        <translation>Wie die Direktstrahlung eines Tages auf den Hang umgerechnet wird.</translation>
    </message>
    <message>
        <source>Diffuse model</source>
        <translation>Diffusmodell</translation>
    </message>
    <message>
        <source>Where in the sky the diffuse radiation comes from.</source>
        <translation>Woher am Himmel die Diffusstrahlung kommt.</translation>
    </message>
    <message>
        <source>Diffuse model on daily data</source>
        <translation>Diffusmodell bei Tageswerten</translation>
    </message>
    <message>
        <source>Hay's four ways of applying a diffuse model to a whole day.</source>
        <translation>Hays vier Arten, ein Diffusmodell auf einen ganzen Tag anzuwenden.</translation>
    </message>
    <message>
        <source>Course of a day</source>
        <translation>Tagesgang</translation>
    </message>
    <message>
        <source>How a daily total is spread over the hours, when a model needs them.</source>
        <translation>Wie eine Tagessumme auf die Stunden verteilt wird, wenn ein Modell diese braucht.</translation>
    </message>
    <message>
        <source>Reflection model</source>
        <translation>Reflexionsmodell</translation>
    </message>
    <message>
        <source>The ground that reflects light onto a slope. To see it lit, the run needs shadows. Temps and Coulson's is open ground that is brightest towards the sun and away from it.</source>
        <translation>Der Boden, der Licht auf einen Hang reflektiert. Um seine Beleuchtung zu kennen, braucht der Lauf Schatten. Bei Temps und Coulson ist es freier Boden, der zur Sonne hin und von ihr weg am hellsten ist.</translation>
    </message>
    <message>
        <source>Sun model</source>
        <translation>Sonnenmodell</translation>
    </message>
    <message>
        <source>The source of the sun's declination and distance.</source>
        <translation>Die Quelle für Deklination und Entfernung der Sonne.</translation>
    </message>
    <message>
        <source>{label} by month</source>
        <translation>{label} je Monat</translation>
    </message>
    <message>
        <source>Twelve numbers from January to December, in place of the single one.</source>
        <translation>Zwölf Zahlen von Januar bis Dezember anstelle der einen.</translation>
    </message>
    <message>
        <source>{label} as a raster</source>
        <translation>{label} als Raster</translation>
    </message>
    <message>
        <source>In any CRS, in place of the number. Twelve bands are the twelve months.</source>
        <translation>In beliebigem KBS, anstelle der Zahl. Zwölf Kanäle sind die zwölf Monate.</translation>
    </message>
    <message>
        <source>{name} is given both by month and as a raster: clear one of them.</source>
        <translation>{name} ist sowohl je Monat als auch als Raster angegeben: Leeren Sie eines von beiden.</translation>
    </message>
    <message>
        <source>The share of a measured day's radiation that falls before solar noon: one number, or twelve from January to December. Read station file finds them from hourly records. Empty: equal halves. The idea is Jain's, and the form ours.</source>
        <translation>Der Anteil der Strahlung eines gemessenen Tages, der vor dem wahren Mittag einfällt: eine Zahl oder zwölf von Januar bis Dezember. Stationsdatei lesen ermittelt sie aus Stundenwerten. Leer: gleiche Hälften. Die Idee stammt von Jain, die Form von uns.</translation>
    </message>
    <message>
        <source>Morning's share (0–1), after Jain</source>
        <translation>Anteil des Vormittags (0–1), nach Jain</translation>
    </message>
    <message>
        <source>The most accurate method follows sun and cloud through the day, with the Perez-Driesse sky and reflection from the ground as it is lit. It takes longer. Any model that is changed from its first choice overrides it.</source>
        <translation>Die genaueste Methode folgt Sonne und Wolken durch den Tag, mit dem Himmel nach Perez-Driesse und der Reflexion des Bodens, wie er beleuchtet ist. Sie dauert länger. Jedes Modell, das nicht auf seiner ersten Auswahl steht, hat Vorrang.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Used only by {model}. It has no unit unless its label gives one.</source>
        <translation>Nur von {model} verwendet. Dimensionslos, sofern die Beschriftung keine Einheit nennt.</translation>
    </message>
    <message>
        <source>The default is our fit, and Compare diffuse models refits it.</source>
        <translation>Die Vorgabe ist unsere Anpassung, und Diffusmodelle vergleichen passt sie neu an.</translation>
    </message>
    <message>
        <source>Fill by the clear-sky index</source>
        <translation>Mit dem Clear-Sky-Index füllen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>The sensor is in the open</source>
        <translation>Der Sensor steht frei</translation>
    </message>
    <message>
        <source>The sensor has the DEM's horizon</source>
        <translation>Der Sensor hat den Horizont des DHM</translation>
    </message>
    <message>
        <source>Station file</source>
        <translation>Stationsdatei</translation>
    </message>
    <message>
        <source>Station table</source>
        <translation>Stationstabelle</translation>
    </message>
    <message>
        <source>Overrides the file. With no location, the measurement is taken as local.</source>
        <translation>Hat Vorrang vor der Datei. Ohne Standort gilt die Messung als vor Ort erhoben.</translation>
    </message>
    <message>
        <source>Its name, or its number from 1, if it is not recognised.</source>
        <translation>Ihr Name oder ihre Nummer (ab 1), falls sie nicht erkannt wird.</translation>
    </message>
    <message>
        <source>Station latitude (° north)</source>
        <translation>Breitengrad der Station (° Nord)</translation>
    </message>
    <message>
        <source>Station longitude (° east)</source>
        <translation>Längengrad der Station (° Ost)</translation>
    </message>
    <message>
        <source>Station elevation (m)</source>
        <translation>Stationshöhe (m)</translation>
    </message>
    <message>
        <source>Overrides the file. Ground above the station gets a stronger beam.</source>
        <translation>Hat Vorrang vor der Datei. Gelände oberhalb der Station erhält stärkere Direktstrahlung.</translation>
    </message>
    <message>
        <source>The file as your network or logger wrote it: text, xlsx or EPW, with records from one minute to one month. The log says what was understood.</source>
        <translation>Die Datei, wie Ihr Messnetz oder Logger sie geschrieben hat: Text, xlsx oder EPW, mit Datensätzen von einer Minute bis zu einem Monat. Das Protokoll nennt, was erkannt wurde.</translation>
    </message>
    <message>
        <source>A table that is loaded in QGIS, in place of a file.</source>
        <translation>Eine in QGIS geladene Tabelle anstelle einer Datei.</translation>
    </message>
    <message>
        <source>Station: column of global radiation</source>
        <translation>Station: Spalte der Globalstrahlung</translation>
    </message>
    <message>
        <source>Station: unit of radiation</source>
        <translation>Station: Einheit der Strahlung</translation>
    </message>
    <message>
        <source>Needed if the file does not state it.</source>
        <translation>Nötig, wenn die Datei sie nicht nennt.</translation>
    </message>
    <message>
        <source>Station: UTC offset of its clock (h)</source>
        <translation>Station: UTC-Versatz der Uhr (h)</translation>
    </message>
    <message>
        <source>For records shorter than a day, if the file does not state it. East is positive.</source>
        <translation>Für Datensätze unter einem Tag, wenn die Datei ihn nicht nennt. Osten ist positiv.</translation>
    </message>
    <message>
        <source>Station: time zone</source>
        <translation>Station: Zeitzone</translation>
    </message>
    <message>
        <source>For a clock that keeps summer time: a name such as Europe/Madrid.</source>
        <translation>Für eine Uhr mit Sommerzeit: ein Name wie Europe/Madrid.</translation>
    </message>
    <message>
        <source>Station: each time marks</source>
        <translation>Station: Zeitstempel bezeichnet</translation>
    </message>
    <message>
        <source>For records shorter than a day, if the file does not state it.</source>
        <translation>Für Datensätze unter einem Tag, wenn die Datei es nicht nennt.</translation>
    </message>
    <message>
        <source>Station: column of dates</source>
        <translation>Station: Datumsspalte</translation>
    </message>
    <message>
        <source>Station: order in dates</source>
        <translation>Station: Reihenfolge im Datum</translation>
    </message>
    <message>
        <source>Needed if a date such as 01/02/2024 could be read in two ways.</source>
        <translation>Nötig, wenn ein Datum wie 01/02/2024 auf zwei Arten lesbar ist.</translation>
    </message>
    <message>
        <source>Station: decimal mark</source>
        <translation>Station: Dezimaltrennzeichen</translation>
    </message>
    <message>
        <source>Needed if a number such as 1,234 could be read in two ways.</source>
        <translation>Nötig, wenn eine Zahl wie 1,234 auf zwei Arten lesbar ist.</translation>
    </message>
    <message>
        <source>Station: which one</source>
        <translation>Station: welche</translation>
    </message>
    <message>
        <source>Its name or number, if the table holds several; or the sheet of a workbook.</source>
        <translation>Ihr Name oder ihre Nummer, wenn die Tabelle mehrere enthält; oder das Blatt einer Arbeitsmappe.</translation>
    </message>
    <message>
        <source>Station: column of diffuse radiation</source>
        <translation>Station: Spalte der Diffusstrahlung</translation>
    </message>
    <message>
        <source>Station: column of direct radiation</source>
        <translation>Station: Spalte der Direktstrahlung</translation>
    </message>
    <message>
        <source>For files with direct and diffuse but no global radiation. They are added.</source>
        <translation>Für Dateien mit direkter und diffuser Strahlung, aber ohne Globalstrahlung. Beide werden addiert.</translation>
    </message>
    <message>
        <source>Station: column of humidity</source>
        <translation>Station: Spalte der Feuchte</translation>
    </message>
    <message>
        <source>Station: column of albedo</source>
        <translation>Station: Spalte der Albedo</translation>
    </message>
    <message>
        <source>Of albedo, or of reflected radiation.</source>
        <translation>Spalte der Albedo oder der Reflexstrahlung.</translation>
    </message>
    <message>
        <source>Estimate radiation</source>
        <translation>Strahlung schätzen</translation>
    </message>
    <message>
        <source>For a station with no pyranometer, or for its gaps. The coefficients are FAO-56's, or are fitted to the file's measured days. The output counts the estimated days.</source>
        <translation>Für eine Station ohne Pyranometer oder für ihre Lücken. Die Koeffizienten stammen aus FAO-56 oder werden an die gemessenen Tage der Datei angepasst. Die Ausgabe zählt die geschätzten Tage.</translation>
    </message>
    <message>
        <source>Station: shade of the terrain</source>
        <translation>Station: Schatten des Geländes</translation>
    </message>
    <message>
        <source>A valley's shade must not be taken for cloud. Automatic allows for the DEM's horizon at a located station, unless the record is modelled, or too bright for that horizon.</source>
        <translation>Der Schatten eines Tals darf nicht als Bewölkung gelten. Automatisch berücksichtigt den Horizont des DHM an einer verorteten Station, außer wenn die Messreihe modelliert oder für diesen Horizont zu hell ist.</translation>
    </message>
    <message>
        <source>For a station among mountains, whose shade would pass for cloud or a wrong clock.</source>
        <translation>Für eine Station im Gebirge, deren Schatten sonst als Bewölkung oder falsche Uhr gälte.</translation>
    </message>
    <message>
        <source>Gaps in the record</source>
        <translation>Lücken in der Messreihe</translation>
    </message>
    <message>
        <source>A gap is never summed as zero. The output records the percentage that was filled.</source>
        <translation>Eine Lücke wird nie als null summiert. Die Ausgabe vermerkt den gefüllten Anteil in Prozent.</translation>
    </message>
    <message>
        <source>Use the station's humidity</source>
        <translation>Feuchte der Station verwenden</translation>
    </message>
    <message>
        <source>Its vapour pressure, dew point or relative humidity replaces VAPOR_PRESSURE.</source>
        <translation>Ihr Dampfdruck, ihr Taupunkt oder ihre relative Feuchte ersetzt VAPOR_PRESSURE.</translation>
    </message>
    <message>
        <source>Use the station's albedo</source>
        <translation>Albedo der Station verwenden</translation>
    </message>
    <message>
        <source>Its albedo, or its reflected over its global radiation, replaces ALBEDO.</source>
        <translation>Ihre Albedo oder ihr Verhältnis von Reflex- zu Globalstrahlung ersetzt ALBEDO.</translation>
    </message>
    <message>
        <source>Give either a station file (STATION) or a table (STATION_TABLE).</source>
        <translation>Geben Sie entweder eine Stationsdatei (STATION) oder eine Tabelle (STATION_TABLE) an.</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>Smooth terrain</source>
        <translation>Glattes Gelände</translation>
    </message>
    <message>
        <source>Buildings and other steps</source>
        <translation>Gebäude und andere Stufen</translation>
    </message>
    <message>
        <source>Band of the DEM</source>
        <translation>Kanal des DHM</translation>
    </message>
    <message>
        <source>Elevation model (DEM)</source>
        <translation>Höhenmodell (DHM)</translation>
    </message>
    <message>
        <source>Heights of the terrain or of a city's surface, in any CRS. Voids get no result.</source>
        <translation>Höhen des Geländes oder der Oberfläche einer Stadt, in beliebigem KBS. Datenlücken erhalten kein Ergebnis.</translation>
    </message>
    <message>
        <source>The band that holds the heights.</source>
        <translation>Der Kanal, der die Höhen enthält.</translation>
    </message>
    <message>
        <source>Height unit</source>
        <translation>Höheneinheit</translation>
    </message>
    <message>
        <source>Automatic takes the band's unit or the vertical CRS, or else the horizontal unit (metres for a DEM in degrees).</source>
        <translation>„Automatisch“ nimmt die Einheit des Kanals oder des vertikalen KBS, sonst die horizontale Einheit (Meter bei einem DHM in Grad).</translation>
    </message>
    <message>
        <source>Kind of surface</source>
        <translation>Art der Oberfläche</translation>
    </message>
    <message>
        <source>With buildings, roofs keep their slope up to the edge, and walls are upright. Automatic looks for walls in the heights.</source>
        <translation>Bei Gebäuden behalten Dächer ihre Neigung bis zum Rand, und Wände stehen senkrecht. „Automatisch“ sucht in den Höhen nach Wänden.</translation>
    </message>
    <message>
        <source>Terrain shadows</source>
        <translation>Geländeschatten</translation>
    </message>
    <message>
        <source>Shadows cast by the surrounding terrain, and the sky that it hides. Without them each cell is an endless uniform slope, as in the paper.</source>
        <translation>Schatten des umliegenden Geländes und der Himmel, den es verdeckt. Ohne sie ist jede Zelle ein endloser, gleichförmiger Hang, wie in der Veröffentlichung.</translation>
    </message>
    <message>
        <source>Shadow search distance (m)</source>
        <translation>Suchweite für Schatten (m)</translation>
    </message>
    <message>
        <source>Empty: as far as the Earth's curve lets the DEM's relief be seen.</source>
        <translation>Leer: so weit, wie das Relief des DHM trotz der Erdkrümmung sichtbar ist.</translation>
    </message>
    <message>
        <source>Horizon directions</source>
        <translation>Horizontrichtungen</translation>
    </message>
    <message>
        <source>More are slower and more exact. Empty: 36, 48 or 72, by latitude and surface.</source>
        <translation>Mehr sind langsamer und genauer. Leer: 36, 48 oder 72, je nach Breitengrad und Oberfläche.</translation>
    </message>
    <message>
        <source>Share of light that passes a crown (0–1)</source>
        <translation>Lichtanteil, der eine Krone durchdringt (0–1)</translation>
    </message>
    <message>
        <source>One number, or twelve from January to December for trees that shed their leaves: about 0.05 in leaf, and 0.5 when bare.</source>
        <translation>Eine Zahl, oder zwölf von Januar bis Dezember für laubabwerfende Bäume: etwa 0,05 belaubt und 0,5 kahl.</translation>
    </message>
    <message>
        <source>Open share of a tree's height, below its crown</source>
        <translation>Freier Anteil der Baumhöhe unter der Krone</translation>
    </message>
    <message>
        <source>With 0 the crowns reach the ground. With 0.4, a tree of 15 m has its crown from 6 m up, and a low sun shines beneath it. That takes several times as long.</source>
        <translation>Bei 0 reichen die Kronen bis zum Boden. Bei 0,4 beginnt die Krone eines 15 m hohen Baums in 6 m Höhe, und eine tiefe Sonne scheint darunter. Das dauert ein Mehrfaches der Zeit.</translation>
    </message>
    <message>
        <source>Lowest height that is a tree (m)</source>
        <translation>Geringste Höhe eines Baums (m)</translation>
    </message>
    <message>
        <source>Lower heights are ignored as grass or noise. Make it smaller to keep a low crop.</source>
        <translation>Geringere Höhen werden als Gras oder Rauschen ignoriert. Verringern Sie den Wert, um eine niedrige Kultur zu behalten.</translation>
    </message>
    <message>
        <source>Receiver's height above the DEM (m)</source>
        <translation>Höhe des Empfängers über dem DHM (m)</translation>
    </message>
    <message>
        <source>For a sensor on a mast, a raised panel or a window. It sees a lower horizon.</source>
        <translation>Für einen Sensor auf einem Mast, ein aufgeständertes Modul oder ein Fenster. Der Horizont ist von dort niedriger.</translation>
    </message>
    <message>
        <source>Tree heights above the DEM</source>
        <translation>Baumhöhen über dem DHM</translation>
    </message>
    <message>
        <source>In any CRS, with 0 or NoData for no tree. Results are for the ground beneath.</source>
        <translation>In beliebigem KBS, mit 0 oder NoData, wo kein Baum steht. Die Ergebnisse gelten für den Boden darunter.</translation>
    </message>
    <message>
        <source>Wider DEM for distant terrain</source>
        <translation>Größeres DHM für fernes Gelände</translation>
    </message>
    <message>
        <source>In any CRS and at any cell size. It casts shadows from beyond the first DEM.</source>
        <translation>In jedem KBS und mit jeder Zellgröße. Es wirft Schatten von jenseits des ersten DHM.</translation>
    </message>
    <message>
        <source>Limits the output. Terrain outside it still casts shadows.</source>
        <translation>Begrenzt die Ausgabe. Gelände außerhalb wirft weiterhin Schatten.</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>Maske</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Ausdehnung</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>Empty: as many as QGIS is set to use. The result is the same.</source>
        <translation>Leer: so viele, wie in QGIS eingestellt sind. Das Ergebnis ist dasselbe.</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Karten</translation>
    </message>
    <message>
        <source>Stations and sites</source>
        <translation>Stationen und Standorte</translation>
    </message>
    <message>
        <source>Choosing models</source>
        <translation>Modellwahl</translation>
    </message>
    <message>
        <source>Preparing inputs</source>
        <translation>Eingaben vorbereiten</translation>
    </message>
    <message>
        <source>There is no parameter {name}, so it is ignored.</source>
        <translation>Den Parameter {name} gibt es nicht, daher wird er ignoriert.</translation>
    </message>
    <message>
        <source>The computer ran out of memory: use fewer THREADS or a smaller area.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus: Verwenden Sie weniger THREADS oder ein kleineres Gebiet.</translation>
    </message>
    <message>
        <source>solar, insolation, shadow, radiation, sun</source>
        <translation>solar, Einstrahlung, Schatten, Strahlung, Sonne</translation>
    </message>
    <message>
        <source>Rest the pointer on a parameter to see what it means.</source>
        <translation>Halten Sie den Mauszeiger über einen Parameter, um seine Bedeutung zu sehen.</translation>
    </message>
    <message>
        <source>{path} is already an input or output of this run: choose another name.</source>
        <translation>{path} ist bereits eine Ein- oder Ausgabe dieses Laufs: Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>{name} has no choice {value:g}: give a whole number from 0 to {last}.</source>
        <translation>{name} hat keine Option {value:g}: Geben Sie eine ganze Zahl von 0 bis {last} an.</translation>
    </message>
    <message>
        <source>{name} cannot be “{value}”: give true or false.</source>
        <translation>{name} kann nicht „{value}“ sein: Geben Sie true oder false an.</translation>
    </message>
    <message>
        <source>{name} “{value}” is not a clock time: write it as 13:30, with no zone.</source>
        <translation>{name} „{value}“ ist keine Uhrzeit: Schreiben Sie sie wie 13:30, ohne Zeitzone.</translation>
    </message>
    <message>
        <source>{name} is missing: fill it in.</source>
        <translation>{name} fehlt: Füllen Sie dieses Feld aus.</translation>
    </message>
    <message>
        <source>{name} cannot be “{value}”: check its spelling and its type.</source>
        <translation>{name} kann nicht „{value}“ sein: Prüfen Sie Schreibweise und Typ.</translation>
    </message>
    <message>
        <source>{name} cannot be “{value}”: give a number.</source>
        <translation>{name} kann nicht „{value}“ sein: Geben Sie eine Zahl an.</translation>
    </message>
    <message>
        <source>Ignored, since {cause}: {parameters}.</source>
        <translation>Ignoriert, weil {cause}: {parameters}.</translation>
    </message>
    <message>
        <source>no station is given</source>
        <translation>keine Station angegeben ist</translation>
    </message>
    <message>
        <source>the grid stands in for the stations' gaps</source>
        <translation>das Gitter die Lücken der Stationen ersetzt</translation>
    </message>
    <message>
        <source>no layer of stations is given</source>
        <translation>kein Layer mit Stationen angegeben ist</translation>
    </message>
    <message>
        <source>the layer of stations says where each one is</source>
        <translation>der Layer der Stationen deren Lage angibt</translation>
    </message>
    <message>
        <source>no measured value or raster is given</source>
        <translation>weder ein Messwert noch ein Raster angegeben ist</translation>
    </message>
    <message>
        <source>no grid is given</source>
        <translation>kein Gitter angegeben ist</translation>
    </message>
    <message>
        <source>it is also given by month or as a raster</source>
        <translation>der Wert auch nach Monaten oder als Raster angegeben ist</translation>
    </message>
    <message>
        <source>terrain casts no shadows in this run</source>
        <translation>das Gelände in diesem Lauf keine Schatten wirft</translation>
    </message>
    <message>
        <source>a time zone is given</source>
        <translation>eine Zeitzone angegeben ist</translation>
    </message>
    <message>
        <source>no canopy is given</source>
        <translation>keine Baumhöhen angegeben sind</translation>
    </message>
    <message>
        <source>no buildings are given</source>
        <translation>keine Gebäude angegeben sind</translation>
    </message>
    <message>
        <source>no trees are given</source>
        <translation>keine Bäume angegeben sind</translation>
    </message>
    <message>
        <source>“{label}”, {name}</source>
        <translation>„{label}“, {name}</translation>
    </message>
    <message>
        <source>“{label}” ({name})</source>
        <translation>„{label}“ ({name})</translation>
    </message>
    <message>
        <source>The features of {name} cannot be placed on Earth: assign the layer its true CRS.</source>
        <translation>Die Objekte von {name} lassen sich nicht auf der Erde verorten: Weisen Sie dem Layer sein richtiges KBS zu.</translation>
    </message>
    <message>
        <source>Feature {id} of {name} is not a single point: remove it, or run Multipart to singleparts.</source>
        <translation>Objekt {id} von {name} ist kein einzelner Punkt: Entfernen Sie es oder führen Sie „Mehr- zu einteilig“ aus.</translation>
    </message>
    <message>
        <source>The layer has no field “{field}”: set {name} to one of {fields}.</source>
        <translation>Der Layer hat kein Feld „{field}“: Setzen Sie {name} auf eines von {fields}.</translation>
    </message>
    <message>
        <source>Global radiation</source>
        <translation>Globalstrahlung</translation>
    </message>
    <message>
        <source>The sum of beam, diffuse and reflected radiation.</source>
        <translation>Die Summe aus Direkt-, Diffus- und Reflexstrahlung.</translation>
    </message>
    <message>
        <source>Beam radiation</source>
        <translation>Direktstrahlung</translation>
    </message>
    <message>
        <source>What comes straight from the sun.</source>
        <translation>Was direkt von der Sonne kommt.</translation>
    </message>
    <message>
        <source>Diffuse radiation</source>
        <translation>Diffusstrahlung</translation>
    </message>
    <message>
        <source>What comes from the rest of the sky.</source>
        <translation>Was vom übrigen Himmel kommt.</translation>
    </message>
    <message>
        <source>Reflected radiation</source>
        <translation>Reflexstrahlung</translation>
    </message>
    <message>
        <source>What comes from the surrounding ground.</source>
        <translation>Was vom umliegenden Boden kommt.</translation>
    </message>
    <message>
        <source>Extraterrestrial radiation</source>
        <translation>Extraterrestrische Strahlung</translation>
    </message>
    <message>
        <source>What the slope would get with no atmosphere, under the same shadows.</source>
        <translation>Was der Hang ohne Atmosphäre bei gleichen Schatten erhielte.</translation>
    </message>
    <message>
        <source>Hours of sun</source>
        <translation>Sonnenstunden</translation>
    </message>
    <message>
        <source>Total hours in which the sun is in sight of the slope, whatever the weather.</source>
        <translation>Summe der Stunden, in denen die Sonne vom Hang aus sichtbar ist, ohne Rücksicht auf das Wetter.</translation>
    </message>
    <message>
        <source>Cosine of incidence</source>
        <translation>Kosinus des Einfallswinkels</translation>
    </message>
    <message>
        <source>From 1 for a sun square on the slope to 0 for one behind it. Cast shadows are ignored.</source>
        <translation>Von 1, wenn die Sonne senkrecht auf den Hang scheint, bis 0, wenn sie hinter ihm steht. Schlagschatten werden ignoriert.</translation>
    </message>
    <message>
        <source>Shadow mask</source>
        <translation>Schattenmaske</translation>
    </message>
    <message>
        <source>1 where no beam arrives, and 0 where it does.</source>
        <translation>1, wo keine Direktstrahlung ankommt, sonst 0.</translation>
    </message>
    <message>
        <source>Sky-view factor</source>
        <translation>Himmelssichtfaktor</translation>
    </message>
    <message>
        <source>The share of an even sky's light that reaches the slope: 1 on open, flat ground.</source>
        <translation>Der Anteil des Lichts eines gleichmäßigen Himmels, der den Hang erreicht: 1 auf ebenem, freiem Gelände.</translation>
    </message>
    <message>
        <source>Horizon angles</source>
        <translation>Horizontwinkel</translation>
    </message>
    <message>
        <source>Degrees above the horizontal, in a band for each direction clockwise from true north.</source>
        <translation>Grad über der Horizontalen, mit einem Kanal je Richtung, im Uhrzeigersinn ab geografisch Nord.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Oberfläche</translation>
    </message>
    <message>
        <source>The ground with the buildings on it, in metres.</source>
        <translation>Der Boden mit den Gebäuden darauf, in Metern.</translation>
    </message>
    <message>
        <source>Canopy</source>
        <translation>Kronendach</translation>
    </message>
    <message>
        <source>The heights of the trees above the surface, in metres.</source>
        <translation>Die Höhen der Bäume über der Oberfläche, in Metern.</translation>
    </message>
    <message>
        <source>clear sky</source>
        <translation>wolkenloser Himmel</translation>
    </message>
    <message>
        <source>measured sky</source>
        <translation>gemessener Himmel</translation>
    </message>
    <message>
        <source>A polygon cannot be read ({cause}): repair the layer's geometries.</source>
        <translation>Ein Polygon kann nicht gelesen werden ({cause}): Reparieren Sie die Geometrien des Layers.</translation>
    </message>
    <message>
        <source>{name} is a web or database layer, whose values cannot be read here: export it as a GeoTIFF, or download the data themselves.</source>
        <translation>{name} ist ein Web- oder Datenbanklayer, dessen Werte hier nicht gelesen werden können: Exportieren Sie ihn als GeoTIFF oder laden Sie die Daten selbst herunter.</translation>
    </message>
    <message>
        <source>{name} is read through a temporary copy.</source>
        <translation>{name} wird über eine temporäre Kopie gelesen.</translation>
    </message>
    <message>
        <source>QGIS cannot read the cells of {name}: check the layer and its sources.</source>
        <translation>QGIS kann die Zellen von {name} nicht lesen: Prüfen Sie den Layer und seine Quellen.</translation>
    </message>
    <message>
        <source>The map's style is not saved, because {path} would restyle another layer: give the map a name of its own.</source>
        <translation>Der Stil der Karte wird nicht gespeichert, weil {path} den Stil eines anderen Layers ändern würde: Geben Sie der Karte einen eigenen Namen.</translation>
    </message>
    <message>
        <source>The map is complete, but its style {path} cannot be written.</source>
        <translation>Die Karte ist fertig, aber ihr Stil {path} kann nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>Sunlit</source>
        <translation>Besonnt</translation>
    </message>
    <message>
        <source>In shadow</source>
        <translation>Im Schatten</translation>
    </message>
    <message>
        <source>{path} cannot hold {rows} rows: end its name in .gpkg or .csv.</source>
        <translation>{path} kann keine {rows} Zeilen aufnehmen: Lassen Sie den Namen auf .gpkg oder .csv enden.</translation>
    </message>
    <message>
        <source>{path} is in no format for a table: end its name with one of {endings}.</source>
        <translation>{path} hat kein Tabellenformat: Verwenden Sie eine der Endungen {endings}.</translation>
    </message>
    <message>
        <source>Radiation at points</source>
        <translation>Strahlung an Punkten</translation>
    </message>
    <message>
        <source>A table of radiation at points, by the hour or for longer, with a plotted report.</source>
        <translation>Eine Tabelle der Strahlung an Punkten, stündlich oder für längere Zeiten, mit einem Bericht mit Diagrammen.</translation>
    </message>
    <message>
        <source>Each point's plane comes from a DEM, which also casts shadows, or from fields of slope and aspect, up to vertical. With neither it is flat. Fields override the DEM.</source>
        <translation>Die Ebene jedes Punkts stammt aus einem DHM, das auch Schatten wirft, oder aus Feldern für Hangneigung und Exposition, bis zur Senkrechten. Fehlt beides, ist sie waagerecht. Felder haben Vorrang vor dem DHM.</translation>
    </message>
    <message>
        <source>With a station or a measured value the sky is the measured one, and otherwise clear. Sunrise and sunset are those on the slope, in decimal hours of solar time unless a time zone or a UTC offset is given.</source>
        <translation>Mit einer Station oder einem Messwert gilt der gemessene Himmel, sonst ein klarer. Sonnenauf- und -untergang sind die am Hang, in Dezimalstunden wahrer Ortszeit, sofern keine Zeitzone und kein UTC-Versatz angegeben ist.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>In any CRS. Their fields are copied to the table.</source>
        <translation>In beliebigem KBS. Ihre Felder werden in die Tabelle kopiert.</translation>
    </message>
    <message>
        <source>Field of slopes (°)</source>
        <translation>Feld der Hangneigung (°)</translation>
    </message>
    <message>
        <source>Field of aspects (°)</source>
        <translation>Feld der Exposition (°)</translation>
    </message>
    <message>
        <source>Field of elevations (m)</source>
        <translation>Feld der Höhe (m)</translation>
    </message>
    <message>
        <source>Sets the air pressure. Without it: the DEM's height, the station's, or sea level.</source>
        <translation>Bestimmt den Luftdruck. Ohne dieses Feld: die Höhe des DHM, die der Station oder Meereshöhe.</translation>
    </message>
    <message>
        <source>Field of heights above the DEM (m)</source>
        <translation>Feld mit Höhen über dem DHM (m)</translation>
    </message>
    <message>
        <source>For each point that has a value, in place of HEIGHT.</source>
        <translation>Für jeden Punkt mit einem Wert, anstelle von HEIGHT.</translation>
    </message>
    <message>
        <source>Surveyed horizon</source>
        <translation>Vermessener Horizont</translation>
    </message>
    <message>
        <source>For every point: rows of azimuth, clockwise from true north, and elevation in degrees, or a file from PVGIS. With a DEM, the higher counts.</source>
        <translation>Für alle Punkte: Zeilen mit Azimut, im Uhrzeigersinn ab geografisch Nord, und Höhenwinkel in Grad, oder eine Datei von PVGIS. Mit einem DHM zählt der höhere Horizont.</translation>
    </message>
    <message>
        <source>Empty: a station's whole record, or else today.</source>
        <translation>Leer: die ganze Messreihe einer Station, sonst heute.</translation>
    </message>
    <message>
        <source>A row for each point and interval.</source>
        <translation>Eine Zeile je Punkt und Intervall.</translation>
    </message>
    <message>
        <source>Plots of the year's radiation, and of the skyline with the sun's paths.</source>
        <translation>Diagramme der Strahlung im Jahresverlauf und des Horizonts mit den Sonnenbahnen.</translation>
    </message>
    <message>
        <source>Horizons for PVGIS</source>
        <translation>Horizonte für PVGIS</translation>
    </message>
    <message>
        <source>A folder with a text file for each point, named by its feature's id.</source>
        <translation>Ein Ordner mit einer Textdatei je Punkt, benannt nach der Objektkennung.</translation>
    </message>
    <message>
        <source>Point {id} has no slope: fill in its field, or give a DEM.</source>
        <translation>Punkt {id} hat keine Hangneigung: Füllen Sie sein Feld aus oder geben Sie ein DHM an.</translation>
    </message>
    <message>
        <source>The model is Allen, Trezza and Tasumi's (2006), integrated exactly between the times at which the sun clears the terrain. The result is in mean W/m², MJ/m² or kWh/m² of slope.</source>
        <translation>Das Modell ist das von Allen, Trezza und Tasumi (2006), exakt integriert über die Zeiten, in denen die Sonne über dem Gelände steht. Das Ergebnis ist in mittleren W/m², MJ/m² oder kWh/m² Hangfläche angegeben.</translation>
    </message>
    <message>
        <source>Clear-sky radiation</source>
        <translation>Strahlung bei wolkenlosem Himmel</translation>
    </message>
    <message>
        <source>Solar radiation on every slope of a DEM under a cloudless sky, for a day or a period.</source>
        <translation>Sonnenstrahlung auf jedem Hang eines DHM bei wolkenlosem Himmel, für einen Tag oder einen Zeitraum.</translation>
    </message>
    <message>
        <source>A DEM and a date are all it needs. The DEM may be in degrees, feet or any projection.</source>
        <translation>Ein DHM und ein Datum genügen. Das DHM kann in Grad, in Fuß oder in beliebiger Projektion vorliegen.</translation>
    </message>
    <message>
        <source>Radiation from measurements</source>
        <translation>Strahlung aus Messungen</translation>
    </message>
    <message>
        <source>Carries radiation measured on flat ground onto every slope of a DEM.</source>
        <translation>Rechnet auf ebenem Gelände gemessene Strahlung auf jeden Hang eines DHM um.</translation>
    </message>
    <message>
        <source>Give a weather station's own file, or a number, or a raster. Each day gets its own split into beam and diffuse, and records shorter than a day are used at their own step. Open, flat ground at the station gets back what was measured.</source>
        <translation>Geben Sie die Originaldatei einer Wetterstation, eine Zahl oder ein Raster an. Jeder Tag erhält seine eigene Aufteilung in Direkt- und Diffusstrahlung, und Datensätze unter einem Tag werden in ihrem eigenen Zeitschritt verwendet. Für ebenes, freies Gelände an der Station ergibt sich wieder der Messwert.</translation>
    </message>
    <message>
        <source>Percentage of the record that was filled</source>
        <translation>Gefüllter Anteil der Messreihe in Prozent</translation>
    </message>
    <message>
        <source>Days that were estimated</source>
        <translation>Geschätzte Tage</translation>
    </message>
    <message>
        <source>Read station file</source>
        <translation>Stationsdatei lesen</translation>
    </message>
    <message>
        <source>A weather station's file as a checked table, with a row for each day.</source>
        <translation>Die Datei einer Wetterstation als geprüfte Tabelle, mit einer Zeile je Tag.</translation>
    </message>
    <message>
        <source>This shows what the other algorithms read from the file; they do not need it as a step. Radiation is in mean W/m² and vapour pressure in kPa. A day with a gap is left empty, and its flags say why.</source>
        <translation>Zeigt, was die anderen Algorithmen aus der Datei lesen; sie brauchen diesen Schritt nicht. Die Strahlung ist in mittleren W/m² angegeben, der Dampfdruck in kPa. Ein Tag mit einer Lücke bleibt leer, und seine Markierungen nennen den Grund.</translation>
    </message>
    <message>
        <source>If the station's location is known, its unit and its clock are checked against the sun.</source>
        <translation>Ist der Standort der Station bekannt, werden ihre Einheit und ihre Uhr anhand der Sonne geprüft.</translation>
    </message>
    <message>
        <source>From records shorter than a day, MORNING_SHARE is each month's share of radiation before solar noon, for runs on daily or monthly values. With a DEM, the hours in the station's own shade do not count.</source>
        <translation>Bei Werten, die kürzer als ein Tag sind, ist MORNING_SHARE für jeden Monat der Anteil der Strahlung vor dem wahren Mittag, für Läufe mit Tages- oder Monatswerten. Mit einem DHM zählen die Stunden nicht, in denen die Station im Schatten liegt.</translation>
    </message>
    <message>
        <source>Station record</source>
        <translation>Messreihe der Station</translation>
    </message>
    <message>
        <source>A row for each day, in mean W/m².</source>
        <translation>Eine Zeile je Tag, in mittleren W/m².</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Days with no value</source>
        <translation>Tage ohne Wert</translation>
    </message>
    <message>
        <source>Morning's share by month</source>
        <translation>Anteil des Vormittags je Monat</translation>
    </message>
    <message>
        <source>MORNING_SHARE is left empty. {reason}</source>
        <translation>MORNING_SHARE bleibt leer. {reason}</translation>
    </message>
    <message>
        <source>The morning's share from January to December is {shares}, from {days} days. A month with no days gets 0.5.</source>
        <translation>Der Anteil des Vormittags von Januar bis Dezember ist {shares}, aus {days} Tagen. Ein Monat ohne Tage erhält 0.5.</translation>
    </message>
    <message>
        <source>Sky view and horizon</source>
        <translation>Himmelssicht und Horizont</translation>
    </message>
    <message>
        <source>How much of the sky each cell sees, and how high its horizon is in each direction.</source>
        <translation>Wie viel Himmel jede Zelle sieht und wie hoch ihr Horizont in jeder Richtung ist.</translation>
    </message>
    <message>
        <source>The sky-view factor runs from 0 to 1 and allows for the cell's own slope. Horizon angles are in degrees, in 36 bands unless the number of directions is set.</source>
        <translation>Der Himmelssichtfaktor reicht von 0 bis 1 und berücksichtigt die Hangneigung der Zelle selbst. Die Horizontwinkel sind in Grad angegeben, in 36 Kanälen, sofern die Anzahl der Richtungen nicht gesetzt ist.</translation>
    </message>
    <message>
        <source>Surface from buildings and trees</source>
        <translation>Oberfläche aus Gebäuden und Bäumen</translation>
    </message>
    <message>
        <source>Puts buildings and trees on a DEM of the ground, for those who have outlines with heights but no LiDAR.</source>
        <translation>Setzt Gebäude und Bäume auf ein DHM des Bodens, für alle, die Umrisse mit Höhen, aber kein LiDAR haben.</translation>
    </message>
    <message>
        <source>Give the surface to the other algorithms as their DEM, and the canopy as their tree heights.</source>
        <translation>Geben Sie den anderen Algorithmen die Oberfläche als DHM und das Kronendach als Baumhöhen.</translation>
    </message>
    <message>
        <source>Each roof is level, at its height above the mean ground along the outline. Courtyards stay open. Where features overlap, the highest counts.</source>
        <translation>Jedes Dach ist waagerecht, in seiner Höhe über dem mittleren Boden entlang des Umrisses. Innenhöfe bleiben offen. Wo sich Objekte überlappen, zählt das höchste.</translation>
    </message>
    <message>
        <source>A height is a number of metres, or text such as “12 m” or “40 ft”. A feature with no usable height is left out, and counted in a warning.</source>
        <translation>Eine Höhe ist eine Zahl in Metern oder ein Text wie „12 m“ oder „40 ft“. Ein Objekt ohne brauchbare Höhe wird ausgelassen und in einer Warnung gezählt.</translation>
    </message>
    <message>
        <source>Elevation of the ground (DEM)</source>
        <translation>Höhe des Bodens (DHM)</translation>
    </message>
    <message>
        <source>Metres above the ground, or text with a unit. Empty: the field “height”.</source>
        <translation>Meter über dem Boden oder ein Text mit Einheit. Leer: das Feld „height“.</translation>
    </message>
    <message>
        <source>Without buildings or trees, in any CRS and at any cell size.</source>
        <translation>Ohne Gebäude und Bäume, in beliebigem KBS und mit beliebiger Zellgröße.</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>Outlines, in any CRS.</source>
        <translation>Umrisse, in beliebigem KBS.</translation>
    </message>
    <message>
        <source>Height of the buildings</source>
        <translation>Höhe der Gebäude</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Bäume</translation>
    </message>
    <message>
        <source>Points for single trees, or polygons for crowns and woods. In any CRS.</source>
        <translation>Punkte für einzelne Bäume oder Polygone für Kronen und Wälder. In beliebigem KBS.</translation>
    </message>
    <message>
        <source>Height of the trees</source>
        <translation>Höhe der Bäume</translation>
    </message>
    <message>
        <source>Diameter of the crowns</source>
        <translation>Durchmesser der Kronen</translation>
    </message>
    <message>
        <source>For points. Empty: the field “diameter_crown”, or else 0.6 times the height.</source>
        <translation>Für Punkte. Leer: das Feld „diameter_crown“, sonst das 0,6-Fache der Höhe.</translation>
    </message>
    <message>
        <source>Cell size (m)</source>
        <translation>Zellgröße (m)</translation>
    </message>
    <message>
        <source>Empty: the DEM's own if that is about 2 m or less, and otherwise about 1 m.</source>
        <translation>Leer: die des DHM, wenn sie etwa 2 m oder weniger beträgt, sonst etwa 1 m.</translation>
    </message>
    <message>
        <source>Include all that can shade your place. Empty: the whole DEM.</source>
        <translation>Schließen Sie alles ein, was Ihren Ort beschatten kann. Leer: das ganze DHM.</translation>
    </message>
    <message>
        <source>The field “{field}” is read as metres. If it counts storeys, multiply it by about 3 in the Field Calculator.</source>
        <translation>Das Feld „{field}“ wird als Meter gelesen. Falls es Geschosse zählt, multiplizieren Sie es im Feldrechner mit etwa 3.</translation>
    </message>
    <message>
        <source>Radiation on polygons</source>
        <translation>Strahlung auf Polygonen</translation>
    </message>
    <message>
        <source>The mean radiation and the whole energy on each field, roof or catchment.</source>
        <translation>Die mittlere Strahlung und die gesamte Energie auf jedem Feld, Dach oder Einzugsgebiet.</translation>
    </message>
    <message>
        <source>A cell counts by the true area of its slope, and by the share of it that a polygon covers. Polygons may overlap, be smaller than a cell, or lie partly outside the DEM.</source>
        <translation>Eine Zelle zählt nach der wahren Fläche ihres Hangs und nach dem Anteil, den ein Polygon bedeckt. Polygone dürfen sich überlappen, kleiner als eine Zelle sein oder teils außerhalb des DHM liegen.</translation>
    </message>
    <message>
        <source>With a station or a measured value the sky is the measured one, and otherwise clear. One interval gives the polygons themselves, in colour. Several give a table.</source>
        <translation>Mit einer Station oder einem Messwert gilt der gemessene Himmel, sonst ein klarer. Ein Intervall ergibt die Polygone selbst, in Farbe. Mehrere ergeben eine Tabelle.</translation>
    </message>
    <message>
        <source>A row for each polygon and interval.</source>
        <translation>Eine Zeile je Polygon und Intervall.</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>Polygone</translation>
    </message>
    <message>
        <source>The cluster has no workers, so the run waits until one joins.</source>
        <translation>Der Cluster hat keine Worker, daher wartet der Lauf, bis einer hinzukommt.</translation>
    </message>
    <message>
        <source>Computing with numpy, as {variable} asks.</source>
        <translation>Es wird mit numpy gerechnet, wie {variable} es verlangt.</translation>
    </message>
    <message>
        <source>Computing with numba {version}.</source>
        <translation>Es wird mit numba {version} gerechnet.</translation>
    </message>
    <message>
        <source>Computing with numpy, which is slower, because numba failed: {error}</source>
        <translation>Es wird mit dem langsameren numpy gerechnet, weil numba fehlgeschlagen ist: {error}</translation>
    </message>
    <message>
        <source>Computing with numpy. Installing numba makes maps several times as fast.</source>
        <translation>Es wird mit numpy gerechnet. Ist numba installiert, entstehen Karten um ein Mehrfaches schneller.</translation>
    </message>
    <message>
        <source>A worker of the cluster computes with numpy, because numba failed: {error}</source>
        <translation>Ein Worker des Clusters rechnet mit numpy, weil numba fehlgeschlagen ist: {error}</translation>
    </message>
    <message>
        <source>{variable} cannot be “{value}”: set it to numpy or numba, or unset it.</source>
        <translation>{variable} kann nicht „{value}“ sein: Setzen Sie die Variable auf numpy oder numba, oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>numba is compiling for this computer, which delays only the first run.</source>
        <translation>numba kompiliert für diesen Rechner, was nur den ersten Lauf verzögert.</translation>
    </message>
    <message>
        <source>Compiling took {seconds:.0f} s.</source>
        <translation>Das Kompilieren dauerte {seconds:.0f} s.</translation>
    </message>
    <message>
        <source>{name} cannot be {value:g}: give a number from {low:g} to {high:g}.</source>
        <translation>{name} kann nicht {value:g} sein: Geben Sie eine Zahl von {low:g} bis {high:g} an.</translation>
    </message>
    <message>
        <source>The run was cancelled, and nothing was written.</source>
        <translation>Der Lauf wurde abgebrochen, und es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>{parameter} “{zone}” is not known: give a name such as Europe/Berlin, or an offset from -12 to +14 such as +05:30.</source>
        <translation>{parameter} „{zone}“ ist nicht bekannt: Geben Sie einen Namen wie Europe/Berlin an oder einen Versatz von -12 bis +14 wie +05:30.</translation>
    </message>
    <message>
        <source>Mean W/m²</source>
        <translation>Mittlere W/m²</translation>
    </message>
    <message>
        <source>Total MJ/m²</source>
        <translation>Summe in MJ/m²</translation>
    </message>
    <message>
        <source>Total kWh/m²</source>
        <translation>Summe in kWh/m²</translation>
    </message>
    <message>
        <source>Photosynthetic light, total mol/m² (2.06 mol per MJ)</source>
        <translation>Photosynthetisches Licht, Summe in mol/m² (2,06 mol je MJ)</translation>
    </message>
    <message>
        <source>mean W/m²</source>
        <translation>W/m² im Mittel</translation>
    </message>
    <message>
        <source>MJ/m²/day</source>
        <translation>MJ/m²/Tag</translation>
    </message>
    <message>
        <source>kWh/m²/day</source>
        <translation>kWh/m²/Tag</translation>
    </message>
    <message>
        <source>J/cm²/day</source>
        <translation>J/cm²/Tag</translation>
    </message>
    <message>
        <source>langley/day</source>
        <translation>Langley/Tag</translation>
    </message>
    <message>
        <source>kJ/m²/day</source>
        <translation>kJ/m²/Tag</translation>
    </message>
    <message>
        <source>J/m²/day, or per shorter step</source>
        <translation>J/m²/Tag oder je kürzerem Schritt</translation>
    </message>
    <message>
        <source>Wh/m²/day</source>
        <translation>Wh/m²/Tag</translation>
    </message>
    <message>
        <source>kWh/m²/year</source>
        <translation>kWh/m²/Jahr</translation>
    </message>
    <message>
        <source>{value:g} {unit} is more than the {limit:.3g} that reach the top of the atmosphere here on {day}: set MEASURED_UNITS to a unit that would fit ({fitting}).</source>
        <translation>{value:g} {unit} sind mehr als die {limit:.3g}, die hier am {day} den Oberrand der Atmosphäre erreichen: Setzen Sie MEASURED_UNITS auf eine passende Einheit ({fitting}).</translation>
    </message>
    <message>
        <source>{value:g} {unit} is more than the {limit:.3g} that reach the top of the atmosphere here on {day}, and no other unit fits: check the value and the date.</source>
        <translation>{value:g} {unit} sind mehr als die {limit:.3g}, die hier am {day} den Oberrand der Atmosphäre erreichen, und keine andere Einheit passt: Prüfen Sie den Wert und das Datum.</translation>
    </message>
    <message>
        <source>{value:g} {unit} would be an unusually dark day on {day}: check whether MEASURED_UNITS should be another unit ({fitting}).</source>
        <translation>{value:g} {unit} wären am {day} ein ungewöhnlich dunkler Tag: Prüfen Sie, ob MEASURED_UNITS eine andere Einheit sein sollte ({fitting}).</translation>
    </message>
    <message>
        <source>A measurement of {value:g} is not radiation: give a number of 0 or more.</source>
        <translation>Ein Messwert von {value:g} ist keine Strahlung: Geben Sie eine Zahl größer oder gleich 0 an.</translation>
    </message>
    <message>
        <source>{path} is not a kind of file that can hold a map: end its name in one of {endings}.</source>
        <translation>{path} ist keine Dateiart, die eine Karte aufnehmen kann: Lassen Sie den Namen auf eine von {endings} enden.</translation>
    </message>
    <message>
        <source>{path} cannot hold {bands} bands: end its name in .tif, or ask for at most {most}.</source>
        <translation>{path} kann keine {bands} Kanäle aufnehmen: Lassen Sie den Namen auf .tif enden, oder fordern Sie höchstens {most} an.</translation>
    </message>
    <message>
        <source>{path} cannot hold a map that is rotated or flipped: end its name in .tif, or warp the DEM first.</source>
        <translation>{path} kann keine gedrehte oder gespiegelte Karte aufnehmen: Lassen Sie den Namen auf .tif enden, oder transformieren Sie zuerst das DHM.</translation>
    </message>
    <message>
        <source>{path} cannot hold cells that are not square: end its name in .tif, or warp the DEM first.</source>
        <translation>{path} kann nur quadratische Zellen aufnehmen: Lassen Sie den Namen auf .tif enden, oder transformieren Sie zuerst das DHM.</translation>
    </message>
    <message>
        <source>{path} cannot hold the DEM's CRS: end its name in .tif, or warp the DEM first.</source>
        <translation>{path} kann das KBS des DHM nicht aufnehmen: Lassen Sie den Namen auf .tif enden, oder transformieren Sie zuerst das DHM.</translation>
    </message>
    <message>
        <source>{path} would replace the .prj of another layer, which has another CRS: choose another name.</source>
        <translation>{path} würde die .prj eines anderen Layers ersetzen, der ein anderes KBS hat: Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>{name} cannot be read as a raster ({cause}): check the file, or export it again.</source>
        <translation>{name} kann nicht als Raster gelesen werden ({cause}): Prüfen Sie die Datei oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>{name} has no cell size or origin: georeference it or warp it first.</source>
        <translation>{name} hat keine Zellgröße oder keinen Ursprung: Georeferenzieren oder transformieren Sie das Raster zuerst.</translation>
    </message>
    <message>
        <source>{name} has no coordinate reference system, so its place on Earth is unknown: assign one in the layer's properties or with Assign Projection.</source>
        <translation>{name} hat kein Koordinatenbezugssystem, daher ist die Lage auf der Erde unbekannt: Weisen Sie in den Layereigenschaften oder mit „Projektion zuweisen“ eines zu.</translation>
    </message>
    <message>
        <source>{name} holds several rasters: choose one of {layers}.</source>
        <translation>{name} enthält mehrere Raster: Wählen Sie eines von {layers}.</translation>
    </message>
    <message>
        <source>No cell has a result: check that the DEM has heights in the area, and that every other raster covers it.</source>
        <translation>Keine Zelle hat ein Ergebnis: Prüfen Sie, ob das DHM im Gebiet Höhen hat und ob alle anderen Raster es abdecken.</translation>
    </message>
    <message>
        <source>it does not read back whole</source>
        <translation>die Datei lässt sich nicht vollständig zurücklesen</translation>
    </message>
    <message>
        <source>{path} is in use, so it cannot be replaced: remove its layer from QGIS, close it in any other program, or choose another name.</source>
        <translation>{path} wird gerade verwendet und kann nicht ersetzt werden: Entfernen Sie den Layer aus QGIS, schließen Sie die Datei in anderen Programmen, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>{path} cannot be written ({cause}): free some disk space, close the file elsewhere, or choose another place.</source>
        <translation>{path} kann nicht geschrieben werden ({cause}): Geben Sie Speicherplatz frei, schließen Sie die Datei in anderen Programmen oder wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>The finished result is kept in {path}.</source>
        <translation>Das fertige Ergebnis liegt in {path}.</translation>
    </message>
    <message>
        <source>{name} is not numeric: give a number or an array of numbers.</source>
        <translation>{name} ist nicht numerisch: Geben Sie eine Zahl oder ein Array von Zahlen an.</translation>
    </message>
    <message>
        <source>These shapes do not broadcast: {shapes}. Give arrays of one shape.</source>
        <translation>Diese Formen passen nicht zusammen (Broadcasting): {shapes}. Geben Sie Arrays gleicher Form an.</translation>
    </message>
    <message>
        <source>with negative azimuths, 0 could be north or south</source>
        <translation>bei negativen Azimuten könnte 0 Nord oder Süd sein</translation>
    </message>
    <message>
        <source>it has PVGIS's headings, but azimuths above 180</source>
        <translation>sie hat die Überschriften von PVGIS, aber Azimute über 180</translation>
    </message>
    <message>
        <source>an azimuth is above 360, or an elevation above 90</source>
        <translation>ein Azimut liegt über 360 oder ein Höhenwinkel über 90</translation>
    </message>
    <message>
        <source>the azimuths span less than 7 degrees</source>
        <translation>die Azimute umfassen weniger als 7 Grad</translation>
    </message>
    <message>
        <source>{name} has {count} points of horizon. The highest is {elevation:g}°, at {azimuth:g}° clockwise from north.</source>
        <translation>{name} hat {count} Horizontpunkte. Der höchste liegt bei {elevation:g}°, {azimuth:g}° im Uhrzeigersinn ab Nord.</translation>
    </message>
    <message>
        <source>{name} looks like the output of r.horizon, which is read rightly only if that was run with -d and -c, for degrees clockwise from north.</source>
        <translation>{name} sieht aus wie die Ausgabe von r.horizon. Sie wird nur richtig gelesen, wenn es mit -d und -c lief, also für Grad im Uhrzeigersinn ab Nord.</translation>
    </message>
    <message>
        <source>{name} leaves {gap:.0f}° of the compass out, and a straight line is drawn across them: add points there.</source>
        <translation>{name} lässt {gap:.0f}° des Horizonts aus, die mit einer Geraden überbrückt werden: Ergänzen Sie dort Punkte.</translation>
    </message>
    <message>
        <source>it is not PVGIS's horizon</source>
        <translation>es ist kein Horizont von PVGIS</translation>
    </message>
    <message>
        <source>it has no rows of numbers</source>
        <translation>die Datei hat keine Zeilen mit Zahlen</translation>
    </message>
    <message>
        <source>line {line} is unlike the others</source>
        <translation>Zeile {line} weicht von den anderen ab</translation>
    </message>
    <message>
        <source>no columns are named azimuth and elevation</source>
        <translation>keine Spalten heißen azimuth und elevation</translation>
    </message>
    <message>
        <source>the first column does not go round the compass</source>
        <translation>die erste Spalte führt nicht um den Horizont herum</translation>
    </message>
    <message>
        <source>{name} cannot be read as a horizon ({cause}): give rows of azimuth, from 0 to 360 clockwise from north, and elevation in degrees, or a file from PVGIS.</source>
        <translation>{name} ist nicht als Horizont lesbar ({cause}): Geben Sie Zeilen mit Azimut, von 0 bis 360 im Uhrzeigersinn ab Nord, und Höhenwinkel in Grad an, oder eine Datei von PVGIS.</translation>
    </message>
    <message>
        <source>The slope of “{name}” has no aspect: set ASPECT_FIELD, or give a DEM.</source>
        <translation>Zur Hangneigung von „{name}“ fehlt die Exposition: Setzen Sie ASPECT_FIELD oder geben Sie ein DHM an.</translation>
    </message>
    <message>
        <source>“{name}” lies on a wall, so its height counts from the wall's foot.</source>
        <translation>„{name}“ liegt auf einer Wand, daher zählt die Höhe ab dem Fuß der Wand.</translation>
    </message>
    <message>
        <source>A vertical plane has no horizontal area: turn PER_HORIZONTAL_AREA off.</source>
        <translation>Eine senkrechte Ebene hat keine horizontale Fläche: Schalten Sie PER_HORIZONTAL_AREA aus.</translation>
    </message>
    <message>
        <source>Allen 2006 (Eq. 34)</source>
        <translation>Allen 2006 (Gl. 34)</translation>
    </message>
    <message>
        <source>Weighted by the clear-sky transmittance at the slope's mean sun elevation.</source>
        <translation>Gewichtet mit dem Transmissionsgrad des wolkenlosen Himmels bei der mittleren Sonnenhöhe des Hangs.</translation>
    </message>
    <message>
        <source>Revfeim and Jones, unweighted</source>
        <translation>Revfeim und Jones, ungewichtet</translation>
    </message>
    <message>
        <source>The same ratio as above the atmosphere.</source>
        <translation>Dasselbe Verhältnis wie oberhalb der Atmosphäre.</translation>
    </message>
    <message>
        <source>Revfeim, weighted</source>
        <translation>Revfeim, gewichtet</translation>
    </message>
    <message>
        <source>Weighted by a cosine that falls from noon to sunset.</source>
        <translation>Gewichtet mit einem Kosinus, der vom Mittag bis zum Sonnenuntergang abfällt.</translation>
    </message>
    <message>
        <source>Bremner 1983</source>
        <translation>Bremner 1983</translation>
    </message>
    <message>
        <source>Weighted by the cosine of the zenith angle.</source>
        <translation>Gewichtet mit dem Kosinus des Zenitwinkels.</translation>
    </message>
    <message>
        <source>Klein and Theilacker 1981</source>
        <translation>Klein und Theilacker 1981</translation>
    </message>
    <message>
        <source>From the typical daily courses of global and diffuse radiation.</source>
        <translation>Aus den typischen Tagesgängen der Global- und Diffusstrahlung.</translation>
    </message>
    <message>
        <source>Hour by hour</source>
        <translation>Stunde für Stunde</translation>
    </message>
    <message>
        <source>Follows the clear-sky model through the day, or spreads a measured day over its hours.</source>
        <translation>Folgt dem Modell für wolkenlosen Himmel durch den Tag oder verteilt einen gemessenen Tag auf seine Stunden.</translation>
    </message>
    <message>
        <source>After Page 1978</source>
        <translation>Nach Page 1978</translation>
    </message>
    <message>
        <source>Weighted by a polynomial curve of the beam, with no time step. The curve is not Page's: it is fitted to the clear-sky model.</source>
        <translation>Gewichtet mit einer Polynomkurve der Direktstrahlung, ohne Zeitschritt. Die Kurve ist nicht die von Page: Sie wird an das Modell des wolkenlosen Himmels angepasst.</translation>
    </message>
    <message>
        <source>Automatic: as the model was published</source>
        <translation>Automatisch: wie das Modell veröffentlicht wurde</translation>
    </message>
    <message>
        <source>(a) One calculation a day</source>
        <translation>(a) Eine Berechnung je Tag</translation>
    </message>
    <message>
        <source>(b) Spread the day over its hours</source>
        <translation>(b) Den Tag auf seine Stunden verteilen</translation>
    </message>
    <message>
        <source>(c) Sunlit and unlit parts, with the day's sky</source>
        <translation>(c) Besonnte und unbesonnte Teile, mit dem Himmel des Tages</translation>
    </message>
    <message>
        <source>(d) Sunlit and unlit parts, each with its own sky</source>
        <translation>(d) Besonnte und unbesonnte Teile, mit je eigenem Himmel</translation>
    </message>
    <message>
        <source>The beam follows the clear-sky beam</source>
        <translation>Direktstrahlung wie bei wolkenlosem Himmel</translation>
    </message>
    <message>
        <source>Global follows Collares-Pereira and Rabl</source>
        <translation>Globalstrahlung nach Collares-Pereira und Rabl</translation>
    </message>
    <message>
        <source>A day of sun and cloud</source>
        <translation>Ein Tag mit Sonne und Wolken</translation>
    </message>
    <message>
        <source>Open, flat ground (Eq. 36)</source>
        <translation>Offener, ebener Boden (Gl. 36)</translation>
    </message>
    <message>
        <source>The ground in view, as it is lit</source>
        <translation>Der sichtbare Boden, wie er beleuchtet ist</translation>
    </message>
    <message>
        <source>Directional: Temps and Coulson 1977</source>
        <translation>Richtungsabhängig: Temps und Coulson 1977</translation>
    </message>
    <message>
        <source>Allen et al. 2006, as published</source>
        <translation>Allen et al. 2006, wie veröffentlicht</translation>
    </message>
    <message>
        <source>Most accurate</source>
        <translation>Am genauesten</translation>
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
        <translation>{model} hat keine veröffentlichten Koeffizienten: Setzen Sie {parameter} oder passen Sie das Modell mit „Diffusmodelle vergleichen“ an gemessene Diffusstrahlung an.</translation>
    </message>
    <message>
        <source>“{model}” cannot tell morning from afternoon: choose another DAILY_METHOD, or leave MORNING_SHARE empty.</source>
        <translation>„{model}“ unterscheidet nicht zwischen Vormittag und Nachmittag: Wählen Sie eine andere DAILY_METHOD oder lassen Sie MORNING_SHARE leer.</translation>
    </message>
    <message>
        <source>{model} gives its own diffuse radiation, so there is nothing to split: leave SPLIT_MODEL at its default.</source>
        <translation>{model} liefert eine eigene Diffusstrahlung, daher ist nichts aufzuteilen: Belassen Sie SPLIT_MODEL auf der Voreinstellung.</translation>
    </message>
    <message>
        <source>A clear sky has equal mornings and afternoons: leave MORNING_SHARE empty.</source>
        <translation>Bei wolkenlosem Himmel sind Vormittag und Nachmittag gleich: Lassen Sie MORNING_SHARE leer.</translation>
    </message>
    <message>
        <source>{model} gives its own course through the day: leave DAY_SHAPE at its default.</source>
        <translation>{model} liefert einen eigenen Tagesgang: Belassen Sie DAY_SHAPE auf der Voreinstellung.</translation>
    </message>
    <message>
        <source>There is no measured diffuse radiation to use: give it, or choose another SPLIT_MODEL.</source>
        <translation>Es liegt keine gemessene Diffusstrahlung vor: Geben Sie sie an oder wählen Sie ein anderes SPLIT_MODEL.</translation>
    </message>
    <message>
        <source>“{model}” splits only measured monthly means: give those, or choose another SPLIT_MODEL.</source>
        <translation>„{model}“ teilt nur gemessene Monatsmittel auf: Geben Sie solche an oder wählen Sie ein anderes SPLIT_MODEL.</translation>
    </message>
    <message>
        <source>This record has its own mornings and afternoons: leave MORNING_SHARE empty, which is for daily and monthly values.</source>
        <translation>Diese Messreihe hat ihre eigenen Vormittage und Nachmittage: Lassen Sie MORNING_SHARE leer, das für Tages- und Monatswerte gedacht ist.</translation>
    </message>
    <message>
        <source>Without a DEM's shadows no ground is in view, so REFLECTION_MODEL is ignored.</source>
        <translation>Ohne die Schatten eines DHM ist kein Boden sichtbar, daher wird REFLECTION_MODEL ignoriert.</translation>
    </message>
    <message>
        <source>The chosen models do not use {parameters}.</source>
        <translation>Die gewählten Modelle verwenden {parameters} nicht.</translation>
    </message>
    <message>
        <source>{name} has {count} values: give one, or twelve for the months.</source>
        <translation>{name} hat {count} Werte: Geben Sie einen an oder zwölf für die Monate.</translation>
    </message>
    <message>
        <source>“{model}” is for daily totals, but this run follows the hours: choose another {parameter}.</source>
        <translation>„{model}“ gilt für Tagessummen, aber dieser Lauf rechnet stundenweise: Wählen Sie für {parameter} etwas anderes.</translation>
    </message>
    <message>
        <source>“{name}” is not known: choose one of {known}.</source>
        <translation>„{name}“ ist nicht bekannt: Wählen Sie aus {known}.</translation>
    </message>
    <message>
        <source>ASCE-EWRI 2005 (Allen)</source>
        <translation>ASCE-EWRI 2005 (Allen)</translation>
    </message>
    <message>
        <source>Beam and diffuse from pressure, vapour pressure and turbidity.</source>
        <translation>Direkt- und Diffusstrahlung aus Luftdruck, Dampfdruck und Trübung.</translation>
    </message>
    <message>
        <source>EPA 1971</source>
        <translation>EPA 1971</translation>
    </message>
    <message>
        <source>Global radiation from the sun's elevation alone, for sea level.</source>
        <translation>Globalstrahlung allein aus der Sonnenhöhe, für Meereshöhe.</translation>
    </message>
    <message>
        <source>Klein 1948</source>
        <translation>Klein 1948</translation>
    </message>
    <message>
        <source>Global radiation from air mass, humidity and dust.</source>
        <translation>Globalstrahlung aus Luftmasse, Feuchte und Staub.</translation>
    </message>
    <message>
        <source>Klein: dust, d</source>
        <translation>Klein: Staub, d</translation>
    </message>
    <message>
        <source>Klein: ground reflectivity</source>
        <translation>Klein: Reflexionsgrad des Bodens</translation>
    </message>
    <message>
        <source>Kennedy 1949</source>
        <translation>Kennedy 1949</translation>
    </message>
    <message>
        <source>Global radiation from air mass and one transmission coefficient.</source>
        <translation>Globalstrahlung aus der Luftmasse und einem Transmissionskoeffizienten.</translation>
    </message>
    <message>
        <source>Kennedy: daily transmission</source>
        <translation>Kennedy: Tagestransmission</translation>
    </message>
    <message>
        <source>Lee 1978</source>
        <translation>Lee 1978</translation>
    </message>
    <message>
        <source>Like Kennedy's, without the effect of elevation.</source>
        <translation>Wie bei Kennedy, ohne den Einfluss der Geländehöhe.</translation>
    </message>
    <message>
        <source>Lee: daily transmission</source>
        <translation>Lee: Tagestransmission</translation>
    </message>
    <message>
        <source>Bird and Hulstrom 1981</source>
        <translation>Bird und Hulstrom 1981</translation>
    </message>
    <message>
        <source>Beam and diffuse from gases, ozone, water, aerosols and albedo.</source>
        <translation>Direkt- und Diffusstrahlung aus Gasen, Ozon, Wasser, Aerosolen und Albedo.</translation>
    </message>
    <message>
        <source>Bird: forward scattering</source>
        <translation>Bird: Vorwärtsstreuung</translation>
    </message>
    <message>
        <source>Bird: aerosol absorptance</source>
        <translation>Bird: Aerosol-Absorptionsgrad</translation>
    </message>
    <message>
        <source>Bird: aerosol depth at 380 nm</source>
        <translation>Bird: optische Aerosoldicke bei 380 nm</translation>
    </message>
    <message>
        <source>Bird: aerosol depth at 500 nm</source>
        <translation>Bird: optische Aerosoldicke bei 500 nm</translation>
    </message>
    <message>
        <source>Bird: ozone (cm; empty: estimated)</source>
        <translation>Bird: Ozon (cm; leer: geschätzt)</translation>
    </message>
    <message>
        <source>Bird: water (cm; empty: estimated)</source>
        <translation>Bird: Wasser (cm; leer: geschätzt)</translation>
    </message>
    <message>
        <source>Allen anisotropic (Eqs 33, 40)</source>
        <translation>Allen anisotrop (Gl. 33, 40)</translation>
    </message>
    <message>
        <source>Reindl's sky with Allen's sky factor, once a day.</source>
        <translation>Der Himmel nach Reindl mit dem Himmelsfaktor nach Allen, einmal je Tag.</translation>
    </message>
    <message>
        <source>Allen isotropic (Eq. 32)</source>
        <translation>Allen isotrop (Gl. 32)</translation>
    </message>
    <message>
        <source>An even sky, with the mean of Liu and Jordan's sky factor and Tian's.</source>
        <translation>Ein gleichmäßiger Himmel, mit dem Mittel der Himmelsfaktoren nach Liu und Jordan und nach Tian.</translation>
    </message>
    <message>
        <source>Liu and Jordan</source>
        <translation>Liu und Jordan</translation>
    </message>
    <message>
        <source>An even sky.</source>
        <translation>Ein gleichmäßiger Himmel.</translation>
    </message>
    <message>
        <source>An even sky, whose share falls in a straight line with the slope.</source>
        <translation>Ein gleichmäßiger Himmel, dessen Anteil linear mit der Hangneigung abnimmt.</translation>
    </message>
    <message>
        <source>Hay and Davies 1980</source>
        <translation>Hay und Davies 1980</translation>
    </message>
    <message>
        <source>The clearer the sky, the more comes from around the sun.</source>
        <translation>Je klarer der Himmel, desto mehr kommt aus der Umgebung der Sonne.</translation>
    </message>
    <message>
        <source>Reindl 1990</source>
        <translation>Reindl 1990</translation>
    </message>
    <message>
        <source>Hay and Davies's sky with a bright horizon.</source>
        <translation>Der Himmel nach Hay und Davies mit hellem Horizont.</translation>
    </message>
    <message>
        <source>Klucher 1979</source>
        <translation>Klucher 1979</translation>
    </message>
    <message>
        <source>From an even sky under cloud to Temps and Coulson's. Gives flat ground more than was measured.</source>
        <translation>Vom gleichmäßigen Himmel bei Bewölkung bis zu dem nach Temps und Coulson. Ergibt für ebenes Gelände mehr als gemessen.</translation>
    </message>
    <message>
        <source>Temps and Coulson 1977</source>
        <translation>Temps und Coulson 1977</translation>
    </message>
    <message>
        <source>A clear sky, bright at the horizon and near the sun. Gives flat ground more than was measured.</source>
        <translation>Ein wolkenloser Himmel, hell am Horizont und nahe der Sonne. Ergibt für ebenes Gelände mehr als gemessen.</translation>
    </message>
    <message>
        <source>Bugler 1977, revised</source>
        <translation>Bugler 1977, überarbeitet</translation>
    </message>
    <message>
        <source>A fixed share of the beam comes from around the sun.</source>
        <translation>Ein fester Anteil der Direktstrahlung kommt aus der Umgebung der Sonne.</translation>
    </message>
    <message>
        <source>Bugler: circumsolar share of the beam</source>
        <translation>Bugler: zirkumsolarer Anteil der Direktstrahlung</translation>
    </message>
    <message>
        <source>Skartveit and Olseth 1986</source>
        <translation>Skartveit und Olseth 1986</translation>
    </message>
    <message>
        <source>Hay and Davies's sky with a bright zenith under cloud.</source>
        <translation>Der Himmel nach Hay und Davies mit hellem Zenit bei Bewölkung.</translation>
    </message>
    <message>
        <source>Skartveit: zenith share under cloud</source>
        <translation>Skartveit: Zenitanteil bei Bewölkung</translation>
    </message>
    <message>
        <source>Gueymard 1987</source>
        <translation>Gueymard 1987</translation>
    </message>
    <message>
        <source>A mix of a clear and an overcast sky. Gives flat ground a little more or less than was measured.</source>
        <translation>Eine Mischung aus wolkenlosem und bedecktem Himmel. Ergibt für ebenes Gelände etwas mehr oder weniger als gemessen.</translation>
    </message>
    <message>
        <source>Perez 1990</source>
        <translation>Perez 1990</translation>
    </message>
    <message>
        <source>Circumsolar and horizon brightness fitted for eight kinds of sky. Gives flat ground less than was measured while the sun is below 5°.</source>
        <translation>Zirkumsolar- und Horizonthelligkeit, angepasst für acht Himmelsklassen. Ergibt für ebenes Gelände weniger als gemessen, solange die Sonne unter 5° steht.</translation>
    </message>
    <message>
        <source>Perez 1987</source>
        <translation>Perez 1987</translation>
    </message>
    <message>
        <source>The earlier fit of the same model, with the same loss below 5°.</source>
        <translation>Die frühere Anpassung desselben Modells, mit demselben Verlust unter 5°.</translation>
    </message>
    <message>
        <source>Perez-Driesse 2024</source>
        <translation>Perez-Driesse 2024</translation>
    </message>
    <message>
        <source>Perez 1990 without its steps. Flat ground gets what was measured.</source>
        <translation>Perez 1990 ohne seine Stufen. Ebener Boden erhält, was gemessen wurde.</translation>
    </message>
    <message>
        <source>Muneer 1990</source>
        <translation>Muneer 1990</translation>
    </message>
    <message>
        <source>The sky of r.sun: one for sunlit slopes, and another for those in shade.</source>
        <translation>Der Himmel von r.sun: einer für besonnte Hänge und ein anderer für beschattete.</translation>
    </message>
    <message>
        <source>After Ineichen 1983</source>
        <translation>Nach Ineichen 1983</translation>
    </message>
    <message>
        <source>A share of the beam comes from around the sun: 6 percent, and more as the air mass grows. The rate of that growth is our fit, not Ineichen's.</source>
        <translation>Ein Anteil der Direktstrahlung kommt aus der Umgebung der Sonne: 6 Prozent, und mehr mit wachsender Luftmasse. Die Rate dieses Anstiegs ist unsere Anpassung, nicht die von Ineichen.</translation>
    </message>
    <message>
        <source>Ineichen: rise of the circumsolar share per air mass</source>
        <translation>Ineichen: Anstieg des zirkumsolaren Anteils je Luftmasse</translation>
    </message>
    <message>
        <source>After Josefsson</source>
        <translation>Nach Josefsson</translation>
    </message>
    <message>
        <source>Hay and Davies's sky, with a horizon that is bright in clear weather and dark under cloud. The form and the coefficients are ours.</source>
        <translation>Der Himmel nach Hay und Davies mit einem Horizont, der bei klarem Wetter hell und unter Wolken dunkel ist. Form und Koeffizienten stammen von uns.</translation>
    </message>
    <message>
        <source>Josefsson: brightening when clear</source>
        <translation>Josefsson: Aufhellung bei klarem Himmel</translation>
    </message>
    <message>
        <source>Josefsson: darkening under cloud</source>
        <translation>Josefsson: Verdunkelung unter Wolken</translation>
    </message>
    <message>
        <source>After Cohen and Zerpa 1982</source>
        <translation>Nach Cohen und Zerpa 1982</translation>
    </message>
    <message>
        <source>An even sky, of which a share in step with the clearness moves to the sun. The form and the coefficient are ours.</source>
        <translation>Ein gleichmäßiger Himmel, von dem ein zum Klarheitsindex proportionaler Anteil zur Sonne rückt. Form und Koeffizient stammen von uns.</translation>
    </message>
    <message>
        <source>Cohen and Zerpa: circumsolar share per unit of clearness</source>
        <translation>Cohen und Zerpa: zirkumsolarer Anteil je Einheit des Klarheitsindex</translation>
    </message>
    <message>
        <source>Allen 2006 (Eq. 41)</source>
        <translation>Allen 2006 (Gl. 41)</translation>
    </message>
    <message>
        <source>For any time step.</source>
        <translation>Für jeden Zeitschritt.</translation>
    </message>
    <message>
        <source>Tian 2001 (a line)</source>
        <translation>Tian 2001 (eine Gerade)</translation>
    </message>
    <message>
        <source>Diffuse fraction = a × clearness + b, with a and b given or fitted.</source>
        <translation>Diffusanteil = a × Klarheitsindex + b, mit vorgegebenem oder angepasstem a und b.</translation>
    </message>
    <message>
        <source>Erbs 1982</source>
        <translation>Erbs 1982</translation>
    </message>
    <message>
        <source>Separate curves for hourly, daily and monthly records.</source>
        <translation>Getrennte Kurven für Stunden-, Tages- und Monatswerte.</translation>
    </message>
    <message>
        <source>Collares-Pereira and Rabl 1979</source>
        <translation>Collares-Pereira und Rabl 1979</translation>
    </message>
    <message>
        <source>For daily totals only.</source>
        <translation>Nur für Tagessummen.</translation>
    </message>
    <message>
        <source>Measured diffuse</source>
        <translation>Gemessene Diffusstrahlung</translation>
    </message>
    <message>
        <source>The station's own diffuse radiation, with Eq. 41 for its gaps.</source>
        <translation>Die Diffusstrahlung der Station selbst, mit Gl. 41 für ihre Lücken.</translation>
    </message>
    <message>
        <source>Logistic, fitted to SURFRAD</source>
        <translation>Logistisch, an SURFRAD angepasst</translation>
    </message>
    <message>
        <source>From the clear-sky index and the sun's elevation, and within a day from how steady the hours are.</source>
        <translation>Aus dem Clear-Sky-Index und der Sonnenhöhe, und innerhalb eines Tages daraus, wie beständig die Stunden sind.</translation>
    </message>
    <message>
        <source>Page 1961</source>
        <translation>Page 1961</translation>
    </message>
    <message>
        <source>Diffuse fraction = 1 - 1.13 × clearness, for monthly means only.</source>
        <translation>Diffusanteil = 1 - 1,13 × Klarheitsindex, nur für Monatsmittel.</translation>
    </message>
    <message>
        <source>{name} does not say where it was measured: set STATION_LATITUDE and STATION_LONGITUDE.</source>
        <translation>{name} nennt den Ort der Messung nicht: Setzen Sie STATION_LATITUDE und STATION_LONGITUDE.</translation>
    </message>
    <message>
        <source>A raster of the atmosphere has no value at the station: give a number instead.</source>
        <translation>Ein Raster der Atmosphäre hat an der Station keinen Wert: Geben Sie stattdessen eine Zahl an.</translation>
    </message>
    <message>
        <source>Turbidity, Kt</source>
        <translation>Trübung, Kt</translation>
    </message>
    <message>
        <source>Each day has the station's own humidity, whose mean on the clear days is {kpa:.2f} kPa.</source>
        <translation>Für jeden Tag gilt die Feuchte der Station, deren Mittel an den wolkenlosen Tagen {kpa:.2f} kPa beträgt.</translation>
    </message>
    <message>
        <source>The humidity is VAPOR_PRESSURE, {kpa:.2f} kPa, and not the station's own.</source>
        <translation>Als Feuchte gilt VAPOR_PRESSURE, {kpa:.2f} kPa, und nicht die der Station.</translation>
    </message>
    <message>
        <source>Monthly means have no clear days: give daily or shorter records.</source>
        <translation>Monatsmittel haben keine wolkenlosen Tage: Geben Sie Tageswerte oder kürzere Datensätze an.</translation>
    </message>
    <message>
        <source>The station is taken to lie at sea level, which biases the fit if it does not: set STATION_ELEVATION.</source>
        <translation>Für die Station wird Meereshöhe angenommen, was die Anpassung verzerrt, falls das nicht zutrifft: Setzen Sie STATION_ELEVATION.</translation>
    </message>
    <message>
        <source>Days that lack over {percent:g} percent of their light are left out: {count}.</source>
        <translation>Tage, denen über {percent:g} Prozent ihres Lichts fehlen, entfallen: {count}.</translation>
    </message>
    <message>
        <source>Many days of {name} have more light than the sun can give at that time, which biases the fit: check its location, and set STATION_TIME_ZONE or STATION_UTC_OFFSET.</source>
        <translation>Viele Tage von {name} haben mehr Licht, als die Sonne zu dieser Zeit liefern kann, was die Anpassung verzerrt: Prüfen Sie den Standort und setzen Sie STATION_TIME_ZONE oder STATION_UTC_OFFSET.</translation>
    </message>
    <message>
        <source>The station has its own humidity, which USE_STATION_HUMIDITY would use.</source>
        <translation>Die Station hat eigene Feuchtewerte, die mit USE_STATION_HUMIDITY verwendet würden.</translation>
    </message>
    <message>
        <source>Terrain shades {name} too deeply to calibrate: give a sunnier season, or another station.</source>
        <translation>Das Gelände beschattet {name} zu stark für eine Kalibrierung: Geben Sie eine sonnigere Jahreszeit oder eine andere Station an.</translation>
    </message>
    <message>
        <source>Days on which terrain takes over {percent:g} percent of the light are left out: {count}.</source>
        <translation>Tage, an denen das Gelände über {percent:g} Prozent des Lichts nimmt, werden ausgelassen: {count}.</translation>
    </message>
    <message>
        <source>{name} has too few clear days ({count} of {days}, and {fewest} are needed): give a longer or sunnier period, and check STATION_UNITS and the location.</source>
        <translation>{name} hat zu wenige wolkenlose Tage ({count} von {days}, nötig sind {fewest}): Geben Sie einen längeren oder sonnigeren Zeitraum an und prüfen Sie STATION_UNITS und den Standort.</translation>
    </message>
    <message>
        <source>{count} of {days} days are clear.</source>
        <translation>{count} von {days} Tagen sind wolkenlos.</translation>
    </message>
    <message>
        <source>The best model ends on a limit of the published range of {parameters}: check the sensor's calibration, STATION_ELEVATION and the humidity.</source>
        <translation>Das beste Modell liegt an einer Grenze des veröffentlichten Bereichs von {parameters}: Prüfen Sie die Kalibrierung des Sensors, STATION_ELEVATION und die Feuchte.</translation>
    </message>
    <message>
        <source>The clear days have {percent:.0f} percent of the radiation under clean air: the sensor may be miscalibrated or dirty, or the days not truly clear.</source>
        <translation>Die wolkenlosen Tage haben {percent:.0f} Prozent der Strahlung bei sauberer Luft: Vielleicht ist der Sensor falsch kalibriert oder verschmutzt, oder die Tage sind nicht wirklich wolkenlos.</translation>
    </message>
    <message>
        <source>The brightest days differ by {percent:.0f} percent between years: if that is the sensor and not the air, set DATE and END_DATE to a period when it was sound.</source>
        <translation>Die hellsten Tage unterscheiden sich zwischen den Jahren um {percent:.0f} Prozent: Liegt das am Sensor und nicht an der Luft, setzen Sie DATE und END_DATE auf einen Zeitraum, in dem er intakt war.</translation>
    </message>
    <message>
        <source>There are no planes: give at least one.</source>
        <translation>Es gibt keine Ebenen: Geben Sie mindestens eine an.</translation>
    </message>
    <message>
        <source>Monthly means cannot rank the models: give daily or shorter records, or leave TILTED_COLUMN empty.</source>
        <translation>Monatsmittel erlauben keine Rangfolge der Modelle: Geben Sie Tageswerte oder kürzere Datensätze an oder lassen Sie TILTED_COLUMN leer.</translation>
    </message>
    <message>
        <source>The plane has a slope of {slope:g}° and an aspect of {aspect:g}°.</source>
        <translation>Die Ebene hat eine Hangneigung von {slope:g}° und eine Exposition von {aspect:g}°.</translation>
    </message>
    <message>
        <source>No day of {name} has enough sunlit records to compare: check STATION_COLUMN, TILTED_COLUMN and the dates.</source>
        <translation>Kein Tag von {name} hat genug Datensätze bei Tageslicht für einen Vergleich: Prüfen Sie STATION_COLUMN, TILTED_COLUMN und die Datumsangaben.</translation>
    </message>
    <message>
        <source>No coefficients are refitted: that needs at least {count} days.</source>
        <translation>Es werden keine Koeffizienten neu angepasst: Dafür sind mindestens {count} Tage nötig.</translation>
    </message>
    <message>
        <source>Most days have gaps, so each day holds only the records that every sensor in use has, and its mean is lower than the whole day's.</source>
        <translation>Die meisten Tage haben Lücken, daher enthält jeder Tag nur die Datensätze, die alle verwendeten Sensoren haben, und sein Mittel ist niedriger als das des ganzen Tages.</translation>
    </message>
    <message>
        <source>The ranking rests on few days ({count}), and may not hold in other weather or seasons.</source>
        <translation>Die Rangfolge beruht auf wenigen Tagen ({count}) und gilt bei anderem Wetter oder in anderen Jahreszeiten möglicherweise nicht.</translation>
    </message>
    <message>
        <source>No model comes near {column}: check that SLOPE, ASPECT and ALBEDO are its sensor's.</source>
        <translation>Kein Modell kommt {column} nahe: Prüfen Sie, ob SLOPE, ASPECT und ALBEDO zu diesem Sensor gehören.</translation>
    </message>
    <message>
        <source>A flat plane cannot tell the models apart: set SLOPE to the sensor's.</source>
        <translation>Auf einer waagerechten Ebene lassen sich die Modelle nicht unterscheiden: Setzen Sie SLOPE auf die Neigung des Sensors.</translation>
    </message>
    <message>
        <source>After McFarland, for months</source>
        <translation>Nach McFarland, für Monate</translation>
    </message>
    <message>
        <source>McFarland's regression is not defined for a plane that faces the pole.</source>
        <translation>Die Regression nach McFarland ist für eine zum Pol gerichtete Ebene nicht definiert.</translation>
    </message>
    <message>
        <source>McFarland's regression is not fitted: that needs {months} months with at least {days} days each.</source>
        <translation>Die Regression nach McFarland wird nicht angepasst: Dafür sind {months} Monate mit je mindestens {days} Tagen nötig.</translation>
    </message>
    <message>
        <source>The morning's share needs a record at least every {hours} hours.</source>
        <translation>Der Anteil des Vormittags braucht mindestens alle {hours} Stunden einen Wert.</translation>
    </message>
    <message>
        <source>The morning's share needs the record's clock: set STATION_UTC_OFFSET and STATION_TIME_LABEL.</source>
        <translation>Der Anteil des Vormittags braucht die Uhrzeit der Messreihe: Setzen Sie STATION_UTC_OFFSET und STATION_TIME_LABEL.</translation>
    </message>
    <message>
        <source>No day has half its light measured at matching hours before and after noon.</source>
        <translation>An keinem Tag ist die Hälfte des Lichts zu einander entsprechenden Stunden vor und nach Mittag gemessen.</translation>
    </message>
    <message>
        <source>Tian's a and b are not fitted: that needs at least {count} days, both sunny and cloudy, whose diffuse fraction falls as the sky clears.</source>
        <translation>a und b nach Tian werden nicht angepasst: Dazu sind mindestens {count} Tage nötig, sonnige wie bewölkte, deren Diffusanteil mit klarerem Himmel sinkt.</translation>
    </message>
    <message>
        <source>The mask has no polygons: choose another layer, or none.</source>
        <translation>Die Maske hat keine Polygone: Wählen Sie einen anderen Layer oder keinen.</translation>
    </message>
    <message>
        <source>The mask cannot be read ({cause}): give valid polygons.</source>
        <translation>Die Maske kann nicht gelesen werden ({cause}): Geben Sie gültige Polygone an.</translation>
    </message>
    <message>
        <source>The extent or mask lies outside {name}: check its place and its CRS.</source>
        <translation>Die Ausdehnung oder Maske liegt außerhalb von {name}: Prüfen Sie ihre Lage und ihr KBS.</translation>
    </message>
    <message>
        <source>An instant needs Meeus's sun: leave SUN_MODEL at its default.</source>
        <translation>Ein Zeitpunkt erfordert das Sonnenmodell von Meeus: Belassen Sie SUN_MODEL auf der Voreinstellung.</translation>
    </message>
    <message>
        <source>The sun is below the horizon at that moment: check TIME and UTC_OFFSET.</source>
        <translation>Die Sonne steht zu diesem Zeitpunkt unter dem Horizont: Prüfen Sie TIME und UTC_OFFSET.</translation>
    </message>
    <message>
        <source>{value:g} W/m² cannot be true with the sun at {elevation:.1f}°: check the measurement's unit, TIME and UTC_OFFSET.</source>
        <translation>{value:g} W/m² sind bei einer Sonnenhöhe von {elevation:.1f}° unmöglich: Prüfen Sie die Einheit der Messung, TIME und UTC_OFFSET.</translation>
    </message>
    <message>
        <source>The measurement is more than reaches the top of the atmosphere at that moment. That is true only for minutes, beside a bright cloud: check its unit, TIME and UTC_OFFSET.</source>
        <translation>Die Messung ist höher als das, was in diesem Moment den Oberrand der Atmosphäre erreicht. Das kommt nur für Minuten neben einer hellen Wolke vor: Prüfen Sie die Einheit, TIME und UTC_OFFSET.</translation>
    </message>
    <message>
        <source>Ask for at least one of these outputs: {names}.</source>
        <translation>Fordern Sie mindestens eine dieser Ausgaben an: {names}.</translation>
    </message>
    <message>
        <source>This would write {bands} bands of {cells} cells, {size:.0f} GB in all, and the limit is {limit:.0f} GB and {most} bands: ask for fewer bands or a smaller extent.</source>
        <translation>Es würden {bands} Kanäle mit je {cells} Zellen geschrieben, insgesamt {size:.0f} GB, und die Grenze liegt bei {limit:.0f} GB und {most} Kanälen: Wählen Sie weniger Kanäle oder eine kleinere Ausdehnung.</translation>
    </message>
    <message>
        <source>{path} cannot be written in the same run as a .vrt: end the names of all outputs in .vrt, or of none.</source>
        <translation>{path} kann nicht im selben Lauf wie eine .vrt geschrieben werden: Lassen Sie die Namen aller Ausgaben auf .vrt enden, oder keinen.</translation>
    </message>
    <message>
        <source>If this run stops, its tiles stay in {folder}: run it again to resume.</source>
        <translation>Wenn dieser Lauf abbricht, bleiben seine Kacheln in {folder}: Starten Sie ihn erneut, um fortzufahren.</translation>
    </message>
    <message>
        <source>{name} changed during the run: run it again.</source>
        <translation>{name} hat sich während des Laufs geändert: Starten Sie ihn erneut.</translation>
    </message>
    <message>
        <source>{reused} of {count} parts of the map were kept from an earlier run.</source>
        <translation>{reused} von {count} Teilen der Karte wurden aus einem früheren Lauf übernommen.</translation>
    </message>
    <message>
        <source>A worker has another version of Slope Radiation: install the same on all.</source>
        <translation>Ein Worker hat eine andere Version von Slope Radiation: Installieren Sie überall dieselbe.</translation>
    </message>
    <message>
        <source>A worker cannot find {folder}: write to a disk that all share under one path, or end the name in .tif.</source>
        <translation>Ein Worker findet {folder} nicht: Schreiben Sie auf ein Laufwerk, das alle unter demselben Pfad teilen, oder lassen Sie den Namen auf .tif enden.</translation>
    </message>
    <message>
        <source>{name} has no effect without a DEM and its shadows (SHADING).</source>
        <translation>{name} hat ohne ein DHM und seine Schatten (SHADING) keine Wirkung.</translation>
    </message>
    <message>
        <source>There are no points: give at least one.</source>
        <translation>Es gibt keine Punkte: Geben Sie mindestens einen an.</translation>
    </message>
    <message>
        <source>No point lies on {name}: check the CRS of both layers.</source>
        <translation>Kein Punkt liegt auf {name}: Prüfen Sie das KBS beider Layer.</translation>
    </message>
    <message>
        <source>Points that have no height in {name} get empty rows: {count}.</source>
        <translation>Punkte ohne Höhe in {name} erhalten leere Zeilen: {count}.</translation>
    </message>
    <message>
        <source>Points with no elevation are taken to lie at {elevation:.0f} m.</source>
        <translation>Für Punkte ohne Höhe werden {elevation:.0f} m angenommen.</translation>
    </message>
    <message>
        <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
        <translation>Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez</translation>
    </message>
    <message>
        <source>Latitude {latitude:.4f}°, longitude {longitude:.4f}°.</source>
        <translation>Breite {latitude:.4f}°, Länge {longitude:.4f}°.</translation>
    </message>
    <message>
        <source>Its elevation is {metres:g} m.</source>
        <translation>Die Höhe beträgt {metres:g} m.</translation>
    </message>
    <message>
        <source>{model} has the least RMS error: it is CLEAR_SKY_MODEL {index}.</source>
        <translation>{model} hat den kleinsten RMS-Fehler: Es ist CLEAR_SKY_MODEL {index}.</translation>
    </message>
    <message>
        <source>The sensor</source>
        <translation>Der Sensor</translation>
    </message>
    <message>
        <source>The brightest days of a sound sensor follow the envelope, at a ratio near 1. A slow fall is drift or dirt, and a step is a cleaning or a new sensor. A dip in the line can also be a season with no clear day.</source>
        <translation>Die hellsten Tage eines intakten Sensors folgen der Hüllkurve, mit einem Verhältnis nahe 1. Ein langsamer Abfall bedeutet Drift oder Schmutz, ein Sprung eine Reinigung oder einen neuen Sensor. Eine Senke in der Linie kann auch eine Jahreszeit ohne wolkenlosen Tag sein.</translation>
    </message>
    <message>
        <source>Clear-sky models calibrated</source>
        <translation>Kalibrierung der Modelle für wolkenlosen Himmel</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>Rangfolge</translation>
    </message>
    <message>
        <source>{clear} of {days} days are clear. Every third is left out of the fit, and the errors are those of these {count} days: modelled less measured, in daily mean W/m².</source>
        <translation>{clear} von {days} Tagen sind wolkenlos. Jeder dritte geht nicht in die Anpassung ein, und die Fehler sind die dieser {count} Tage: modelliert minus gemessen, als Tagesmittel in W/m².</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>Mittlerer Fehler</translation>
    </message>
    <message>
        <source>Absolute error</source>
        <translation>Absoluter Fehler</translation>
    </message>
    <message>
        <source>RMS error</source>
        <translation>RMS-Fehler</translation>
    </message>
    <message>
        <source>RMS error (%)</source>
        <translation>RMS-Fehler (%)</translation>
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
        <translation>Je °C (%)</translation>
    </message>
    <message>
        <source>The last three columns are the sensitivity to the dew point. S is Eq. 56 of Annear and Wells, for a dew point in °C that is changed by a tenth, so it vanishes at 0 °C and changes sign below. The last column is the change for 1 °C more.</source>
        <translation>Die letzten drei Spalten zeigen die Empfindlichkeit gegenüber dem Taupunkt. S ist Gl. 56 von Annear und Wells, für einen um ein Zehntel seines Werts geänderten Taupunkt in °C; daher verschwindet S bei 0 °C und wechselt darunter das Vorzeichen. Die letzte Spalte ist die Änderung bei 1 °C mehr.</translation>
    </message>
    <message>
        <source>Fitted coefficients</source>
        <translation>Angepasste Koeffizienten</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Angepasst</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Voreinstellung</translation>
    </message>
    <message>
        <source>Published range</source>
        <translation>Veröffentlichter Bereich</translation>
    </message>
    <message>
        <source>at a limit</source>
        <translation>an einer Grenze</translation>
    </message>
    <message>
        <source>Global radiation alone cannot tell Bird's four coefficients apart, so they stay near their defaults where the data are silent. Use them together, and do not read them as measurements of the aerosol. Every fit also takes up any error of the sensor.</source>
        <translation>Aus der Globalstrahlung allein lassen sich Birds vier Koeffizienten nicht trennen; wo die Daten nichts aussagen, bleiben sie daher nahe ihren Voreinstellungen. Verwenden Sie sie gemeinsam und deuten Sie sie nicht als Messungen des Aerosols. Jede Anpassung nimmt auch jeden Fehler des Sensors auf.</translation>
    </message>
    <message>
        <source>All years together; lines are their means</source>
        <translation>Alle Jahre zusammen; Linien sind ihre Mittel</translation>
    </message>
    <message>
        <source>Daily mean W/m²</source>
        <translation>Tagesmittel in W/m²</translation>
    </message>
    <message>
        <source>Measurements under the clear-sky envelope</source>
        <translation>Messwerte unter der Hüllkurve für wolkenlosen Himmel</translation>
    </message>
    <message>
        <source>Other days</source>
        <translation>Andere Tage</translation>
    </message>
    <message>
        <source>Extraterrestrial</source>
        <translation>Extraterrestrisch</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>Measured over the envelope</source>
        <translation>Verhältnis von Messwert zu Hüllkurve</translation>
    </message>
    <message>
        <source>Level of the brightest days</source>
        <translation>Niveau der hellsten Tage</translation>
    </message>
    <message>
        <source>{model} has the least RMSE: it is DIFFUSE_MODEL {index}.</source>
        <translation>{model} hat den kleinsten RMSE: Es ist DIFFUSE_MODEL {index}.</translation>
    </message>
    <message>
        <source>The spread shows how much the choice of model matters here. To learn which is right, give a tilted sensor's TILTED_COLUMN.</source>
        <translation>Die Streuung zeigt, wie sehr es hier auf die Modellwahl ankommt. Um zu erfahren, welches Modell stimmt, geben Sie in TILTED_COLUMN die Spalte eines geneigten Sensors an.</translation>
    </message>
    <message>
        <source>Diffuse models compared</source>
        <translation>Diffusmodelle im Vergleich</translation>
    </message>
    <message>
        <source>Slope {slope:g}°, aspect {aspect:g}°</source>
        <translation>Hangneigung {slope:g}°, Exposition {aspect:g}°</translation>
    </message>
    <message>
        <source>Days that count: {count} of {days}. The models' means run from {low:.1f} to {high:.1f} W/m², against {flat:.1f} on the horizontal.</source>
        <translation>Gewertete Tage: {count} von {days}. Die Mittel der Modelle reichen von {low:.1f} bis {high:.1f} W/m², gegenüber {flat:.1f} auf der Horizontalen.</translation>
    </message>
    <message>
        <source>Mean (W/m²)</source>
        <translation>Mittel (W/m²)</translation>
    </message>
    <message>
        <source>From the median (%)</source>
        <translation>Abweichung vom Median (%)</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Bias</translation>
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
        <translation>Das Mittel von {column} beträgt {mean:.1f} W/m². Die Fehler sind modellierter minus gemessener Wert, in W/m². Der modifizierte Übereinstimmungsindex d und der Effizienzkoeffizient E sind bei perfekter Übereinstimmung 1.</translation>
    </message>
    <message>
        <source>The models less their median</source>
        <translation>Modelle minus ihr Median</translation>
    </message>
    <message>
        <source>The models less the measurement</source>
        <translation>Modelle minus Messung</translation>
    </message>
    <message>
        <source>The day's highest model</source>
        <translation>Höchstes Modell des Tages</translation>
    </message>
    <message>
        <source>The day's lowest model</source>
        <translation>Niedrigstes Modell des Tages</translation>
    </message>
    <message>
        <source>Means of all years</source>
        <translation>Mittel aller Jahre</translation>
    </message>
    <message>
        <source>Measured W/m²</source>
        <translation>Gemessene W/m²</translation>
    </message>
    <message>
        <source>Modelled W/m²</source>
        <translation>Modellierte W/m²</translation>
    </message>
    <message>
        <source>Monthly means, beside a regression after McFarland</source>
        <translation>Monatsmittel, neben einer Regression nach McFarland</translation>
    </message>
    <message>
        <source>Tilted / horizontal = a + K (b + c Y + d Y²), with {coefficients}. K is the month's clearness, and Y latitude less declination in hundreds of degrees, with both signs turned in the south. The polynomial is ours, and holds for this plane only. Each of the {count} months is scored by a fit to the others.</source>
        <translation>Geneigt / horizontal = a + K (b + c Y + d Y²), mit {coefficients}. K ist der Klarheitsindex des Monats und Y die Breite minus die Deklination in hundert Grad, im Süden beide mit umgekehrtem Vorzeichen. Das Polynom stammt von uns und gilt nur für diese Ebene. Jeder der {count} Monate wird mit einer Anpassung an die übrigen bewertet.</translation>
    </message>
    <message>
        <source>Coefficients fitted to the tilted sensor</source>
        <translation>An den geneigten Sensor angepasste Koeffizienten</translation>
    </message>
    <message>
        <source>Each fifth of the days is scored by a fit to the others. A fit to one plane also takes up the errors of its sensor and its albedo, and may not hold on other planes.</source>
        <translation>Jedes Fünftel der Tage wird mit einer Anpassung an die übrigen bewertet. Eine Anpassung an eine Ebene nimmt auch die Fehler ihres Sensors und ihrer Albedo auf und gilt auf anderen Ebenen vielleicht nicht.</translation>
    </message>
    <message>
        <source>RMSE as given (%)</source>
        <translation>RMSE wie vorgegeben (%)</translation>
    </message>
    <message>
        <source>RMSE refitted (%)</source>
        <translation>RMSE neu angepasst (%)</translation>
    </message>
    <message>
        <source>Tian's split, fitted to the measured diffuse radiation</source>
        <translation>Aufteilung nach Tian, an die gemessene Diffusstrahlung angepasst</translation>
    </message>
    <message>
        <source>Diffuse fraction = a × clearness + b, with TIAN_A = {a:.3f} and TIAN_B = {b:.3f}. The line is for daily totals, and has an R² of {r2} over {count} days.</source>
        <translation>Diffusanteil = a × Klarheitsindex + b, mit TIAN_A = {a:.3f} und TIAN_B = {b:.3f}. Die Gerade gilt für Tagessummen und hat ein R² von {r2} über {count} Tage.</translation>
    </message>
    <message>
        <source>Diffuse fraction and clearness</source>
        <translation>Diffusanteil und Klarheitsindex</translation>
    </message>
    <message>
        <source>Global over extraterrestrial</source>
        <translation>Global / extraterrestrisch</translation>
    </message>
    <message>
        <source>Diffuse over global</source>
        <translation>Diffus / global</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>{period}, from measured radiation.</source>
        <translation>{period}, aus gemessener Strahlung.</translation>
    </message>
    <message>
        <source>{period}, under a clear sky.</source>
        <translation>{period}, bei wolkenlosem Himmel.</translation>
    </message>
    <message>
        <source>This report shows the first {count} of {total} points. The table has all.</source>
        <translation>Dieser Bericht zeigt die ersten {count} von {total} Punkten. Die Tabelle enthält alle.</translation>
    </message>
    <message>
        <source>Point {number}</source>
        <translation>Punkt {number}</translation>
    </message>
    <message>
        <source>Solar radiation at points</source>
        <translation>Sonnenstrahlung an Punkten</translation>
    </message>
    <message>
        <source>The DEM has no height here, so there are no results.</source>
        <translation>Das DHM hat hier keine Höhe, daher gibt es keine Ergebnisse.</translation>
    </message>
    <message>
        <source>Elevation {elevation:.0f} m, slope {slope:.1f}°, aspect {aspect:.0f}°.</source>
        <translation>Höhe {elevation:.0f} m, Hangneigung {slope:.1f}°, Exposition {aspect:.0f}°.</translation>
    </message>
    <message>
        <source>Elevation {elevation:.0f} m, flat.</source>
        <translation>Höhe {elevation:.0f} m, eben.</translation>
    </message>
    <message>
        <source>Mean global radiation is {watts} W/m², and the sun can shine {hours} hours a day.</source>
        <translation>Die mittlere Globalstrahlung beträgt {watts} W/m², und die Sonne kann {hours} Stunden am Tag scheinen.</translation>
    </message>
    <message>
        <source>Days estimated from sunshine or temperature: {count}.</source>
        <translation>Aus Sonnenscheindauer oder Temperatur geschätzte Tage: {count}.</translation>
    </message>
    <message>
        <source>{percent:.3g} percent of the record is filled gaps.</source>
        <translation>{percent:.3g} Prozent der Messung sind gefüllte Lücken.</translation>
    </message>
    <message>
        <source>Measured sky</source>
        <translation>Gemessener Himmel</translation>
    </message>
    <message>
        <source>Radiation on the plane</source>
        <translation>Strahlung auf der Ebene</translation>
    </message>
    <message>
        <source>N NE E SE S SW W NW</source>
        <translation>N NO O SO S SW W NW</translation>
    </message>
    <message>
        <source>Skyline and the sun's paths</source>
        <translation>Horizont und Sonnenbahnen</translation>
    </message>
    <message>
        <source>Direction; dots mark hours of solar time</source>
        <translation>Richtung; Punkte markieren Stunden wahrer Ortszeit</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Höhenwinkel</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>The plane's own horizon</source>
        <translation>Eigener Horizont der Ebene</translation>
    </message>
    <message>
        <source>21 June</source>
        <translation>21. Juni</translation>
    </message>
    <message>
        <source>Equinox</source>
        <translation>Tagundnachtgleiche</translation>
    </message>
    <message>
        <source>21 December</source>
        <translation>21. Dezember</translation>
    </message>
    <message>
        <source>A feature of {name} cannot be read ({cause}): repair the layer's geometries.</source>
        <translation>Ein Objekt von {name} kann nicht gelesen werden ({cause}): Reparieren Sie die Geometrien des Layers.</translation>
    </message>
    <message>
        <source>{count} of the {all} features of {name} have no usable height, and are left out.</source>
        <translation>{count} der {all} Objekte von {name} haben keine brauchbare Höhe und werden ausgelassen.</translation>
    </message>
    <message>
        <source>One of them has “{value}”.</source>
        <translation>Eines davon hat „{value}“.</translation>
    </message>
    <message>
        <source>{count} of the {all} features of {name} are left out, because they have no usable shape or lie far away.</source>
        <translation>{count} der {all} Objekte von {name} werden ausgelassen, weil sie keine brauchbare Form haben oder weit entfernt liegen.</translation>
    </message>
    <message>
        <source>{count} trees have no usable diameter, so theirs is {share:g} times their height.</source>
        <translation>{count} Bäume haben keinen brauchbaren Durchmesser, daher gilt das {share:g}-Fache ihrer Höhe.</translation>
    </message>
    <message>
        <source>No feature of {name} with a height lies in the area: check the layer and its CRS.</source>
        <translation>Kein Objekt von {name} mit einer Höhe liegt im Gebiet: Prüfen Sie den Layer und sein KBS.</translation>
    </message>
    <message>
        <source>{count} of the {all} features of {name} lie in the area. Their median height is {height:.1f} m.</source>
        <translation>{count} der {all} Objekte von {name} liegen im Gebiet. Der Median ihrer Höhe ist {height:.1f} m.</translation>
    </message>
    <message>
        <source>That is a lot: give heights in metres above the ground, not above the sea.</source>
        <translation>Das ist viel: Geben Sie Höhen in Metern über dem Boden an, nicht über dem Meer.</translation>
    </message>
    <message>
        <source>There is nothing to put on the ground: give BUILDINGS or TREES.</source>
        <translation>Es gibt nichts, was auf den Boden gesetzt werden könnte: Geben Sie BUILDINGS oder TREES an.</translation>
    </message>
    <message>
        <source>The surface would have {count:.0f} million cells: choose a smaller EXTENT or a larger CELL_SIZE.</source>
        <translation>Die Oberfläche hätte {count:.0f} Millionen Zellen: Wählen Sie eine kleinere EXTENT oder eine größere CELL_SIZE.</translation>
    </message>
    <message>
        <source>{path} cannot be a virtual raster: end its name in .tif.</source>
        <translation>{path} kann kein virtuelles Raster sein: Lassen Sie den Namen auf .tif enden.</translation>
    </message>
    <message>
        <source>The surface has {width} by {height} cells of {size:.3g} m.</source>
        <translation>Die Oberfläche hat {width} mal {height} Zellen von {size:.3g} m.</translation>
    </message>
    <message>
        <source>Houses and trees can fall between them: choose a smaller CELL_SIZE.</source>
        <translation>Häuser und Bäume können dazwischen fallen: Wählen Sie eine kleinere CELL_SIZE.</translation>
    </message>
    <message>
        <source>{name} seems to have buildings already. If it has these, they are now twice as high: give a DEM of the bare ground.</source>
        <translation>{name} scheint schon Gebäude zu enthalten. Falls es diese sind, sind sie jetzt doppelt so hoch: Geben Sie ein DHM des bloßen Bodens an.</translation>
    </message>
    <message>
        <source>The heights of {name} are not in metres, but those of the features are read as metres unless they have a unit, such as “40 ft”.</source>
        <translation>Die Höhen von {name} sind nicht in Metern, aber die der Objekte werden als Meter gelesen, sofern sie keine Einheit wie „40 ft“ haben.</translation>
    </message>
    <message>
        <source>The trees are not part of the surface: ask for OUTPUT_CANOPY too.</source>
        <translation>Die Bäume gehören nicht zur Oberfläche: Fordern Sie auch OUTPUT_CANOPY an.</translation>
    </message>
    <message>
        <source>{count} buildings are left out, because {name} has no heights around them.</source>
        <translation>{count} Gebäude werden ausgelassen, weil {name} um sie herum keine Höhen hat.</translation>
    </message>
    <message>
        <source>A zone cannot be read ({cause}): give polygons.</source>
        <translation>Eine Zone kann nicht gelesen werden ({cause}): Geben Sie Polygone an.</translation>
    </message>
    <message>
        <source>There are no polygons: give at least one.</source>
        <translation>Es gibt keine Polygone: Geben Sie mindestens eines an.</translation>
    </message>
    <message>
        <source>This would compute {bands} intervals on {cells} cells, and the limit is {limit:.0f} billion in all: ask for a longer INTERVAL, or fewer dates or polygons.</source>
        <translation>Es würden {bands} Intervalle auf {cells} Zellen berechnet, und die Grenze liegt bei insgesamt {limit:.0f} Milliarden: Wählen Sie ein längeres INTERVAL oder weniger Tage oder Polygone.</translation>
    </message>
    <message>
        <source>Polygons with no height in {name}, whose rows are empty: {count}.</source>
        <translation>Polygone ohne Höhe in {name}, deren Zeilen leer bleiben: {count}.</translation>
    </message>
    <message>
        <source>Polygons that have results for only a part of their area: {count}. Their energy is that of the part, and covered_percent says how large it is.</source>
        <translation>Polygone mit Ergebnissen für nur einen Teil ihrer Fläche: {count}. Ihre Energie ist die dieses Teils, und covered_percent gibt seine Größe an.</translation>
    </message>
    <message>
        <source>No polygon has a cell of {name} with a result: check the CRS of the layers.</source>
        <translation>Kein Polygon hat eine Zelle von {name} mit einem Ergebnis: Prüfen Sie das KBS der Layer.</translation>
    </message>
    <message>
        <source>{name} has {count} bands: give one, or twelve for the months.</source>
        <translation>{name} hat {count} Kanäle: Geben Sie einen an oder zwölf für die Monate.</translation>
    </message>
    <message>
        <source>{name} has no value anywhere in the area: give a raster that covers it, or check the CRS of both.</source>
        <translation>{name} hat im ganzen Gebiet keinen Wert: Geben Sie ein Raster an, das es abdeckt, oder prüfen Sie das KBS von beiden.</translation>
    </message>
    <message>
        <source>{raster} holds {value:g}, but {name} must be from {low:g} to {high:g}: check its unit, scale and NoData value.</source>
        <translation>{raster} enthält {value:g}, aber {name} muss zwischen {low:g} und {high:g} liegen: Prüfen Sie Einheit, Skalierung und Leerwert.</translation>
    </message>
    <message>
        <source>No station can correct {name}: it has to cover a station's place and some of its days. Download more of the grid, or give the grid or the stations alone.</source>
        <translation>Keine Station kann {name} korrigieren: Es muss den Ort einer Station und einige ihrer Tage abdecken. Laden Sie mehr vom Gitter herunter, oder geben Sie nur das Gitter oder nur die Stationen an.</translation>
    </message>
    <message>
        <source>{station} lies outside {name}, and is left out.</source>
        <translation>{station} liegt außerhalb von {name} und wird weggelassen.</translation>
    </message>
    <message>
        <source>{station} has no whole day that {name} has too, and is left out.</source>
        <translation>{station} hat keinen ganzen Tag, den auch {name} hat, und wird weggelassen.</translation>
    </message>
    <message>
        <source>Leave-one-out: corrected by the other stations alone, the grid is {bias:+.1f} percent from {name}, with an RMSE of {rmse:.1f} percent.</source>
        <translation>Kreuzvalidierung: Nur durch die anderen Stationen korrigiert, weicht das Gitter um {bias:+.1f} Prozent von {name} ab, bei einem RMSE von {rmse:.1f} Prozent.</translation>
    </message>
    <message>
        <source>The stations measured {count} of the {days} days of this run. On the others, the grid is corrected by their ratio to it in that season.</source>
        <translation>Die Stationen haben {count} der {days} Tage dieses Laufs gemessen. An den anderen wird das Gitter mit ihrem Verhältnis zu ihm in dieser Jahreszeit korrigiert.</translation>
    </message>
    <message>
        <source>The stations share few or no days with the grid in the season of {day}, so it is corrected little or not at all then. Days like that: {count}.</source>
        <translation>In der Jahreszeit um den {day} haben die Stationen wenige oder keine Tage mit dem Gitter gemeinsam, daher wird es dann wenig oder gar nicht korrigiert. Solche Tage: {count}.</translation>
    </message>
    <message>
        <source>The grid is {bias:+.1f} percent from {name}, with an RMSE of {rmse:.1f} percent over {count} days.</source>
        <translation>Das Gitter weicht um {bias:+.1f} Prozent von {name} ab, bei einem RMSE von {rmse:.1f} Prozent über {count} Tage.</translation>
    </message>
    <message>
        <source>That is a lot: check the unit of both, and the station's place and shade.</source>
        <translation>Das ist viel: Prüfen Sie die Einheit von beiden sowie Ort und Schatten der Station.</translation>
    </message>
    <message>
        <source>Days on which the other stations fill gaps of {name}: {count}.</source>
        <translation>Tage, an denen die anderen Stationen Lücken von {name} füllen: {count}.</translation>
    </message>
    <message>
        <source>{name} differs from the other stations by {percent:+.0f} percent: check its sensor, its unit and its shade, or leave it out.</source>
        <translation>{name} weicht um {percent:+.0f} Prozent von den anderen Stationen ab: Prüfen Sie Sensor, Einheit und Schatten, oder lassen Sie die Station weg.</translation>
    </message>
    <message>
        <source>Leave-one-out: {name} is {bias:+.1f} percent from what the other stations predict, with a daily RMSE of {rmse:.1f} percent over {count} days.</source>
        <translation>Kreuzvalidierung: {name} liegt {bias:+.1f} Prozent neben der Vorhersage der anderen Stationen, mit einem täglichen RMSE von {rmse:.1f} Prozent über {count} Tage.</translation>
    </message>
    <message>
        <source>{name} has no location, so it is taken to hold in the whole area, up to {kilometres:.0f} km from its middle.</source>
        <translation>{name} hat keinen Standort und gilt daher im ganzen Gebiet, bis zu {kilometres:.0f} km von dessen Mitte.</translation>
    </message>
    <message>
        <source>Set STATION_LATITUDE and STATION_LONGITUDE.</source>
        <translation>Geben Sie STATION_LATITUDE und STATION_LONGITUDE an.</translation>
    </message>
    <message>
        <source>At latitude {latitude:.1f} it has more light than the sun can give.</source>
        <translation>Auf der Breite {latitude:.1f} hat sie mehr Licht, als die Sonne geben kann.</translation>
    </message>
    <message>
        <source>{name} has no elevation, so the thinner air of higher ground is ignored: set STATION_ELEVATION.</source>
        <translation>{name} hat keine Höhe, daher wird die dünnere Luft höherer Lagen ignoriert: Setzen Sie STATION_ELEVATION.</translation>
    </message>
    <message>
        <source>{name} has no elevation, so the DEM's {metres:.0f} m is used: set STATION_ELEVATION if that is wrong.</source>
        <translation>{name} hat keine Höhe, daher gelten die {metres:.0f} m des DHM: Setzen Sie STATION_ELEVATION, falls das falsch ist.</translation>
    </message>
    <message>
        <source>Places that have no elevation in {name} take the DEM's, or sea level where no DEM covers them: {count}.</source>
        <translation>Orte ohne Höhe in {name} erhalten die des DHM, oder Meereshöhe, wo kein DHM sie abdeckt: {count}.</translation>
    </message>
    <message>
        <source>{name} lies {kilometres:.0f} km from the middle of the area.</source>
        <translation>{name} liegt {kilometres:.0f} km von der Mitte des Gebiets entfernt.</translation>
    </message>
    <message>
        <source>A coordinate seems to have the wrong sign: west and south are negative.</source>
        <translation>Eine Koordinate scheint das falsche Vorzeichen zu haben: West und Süd sind negativ.</translation>
    </message>
    <message>
        <source>Its weather may not be the area's: check its location, or use a nearer one.</source>
        <translation>Ihr Wetter ist vielleicht nicht das des Gebiets: Prüfen Sie die Lage, oder nehmen Sie eine nähere Station.</translation>
    </message>
    <message>
        <source>{name} does not lie on a DEM, so its horizon is unknown: give a DEM that has heights there, or change STATION_SHADE.</source>
        <translation>{name} liegt auf keinem DHM, daher ist der Horizont unbekannt: Geben Sie ein DHM mit Höhen an dieser Stelle an, oder ändern Sie STATION_SHADE.</translation>
    </message>
    <message>
        <source>{name} lies in a void of the DEM, so its own shade is unknown and may pass for cloud: fill the void, or check its coordinates.</source>
        <translation>{name} liegt in einer Lücke des DHM, daher ist der eigene Schatten unbekannt und kann als Bewölkung gelten: Füllen Sie die Lücke, oder prüfen Sie die Koordinaten.</translation>
    </message>
    <message>
        <source>{name} does not lie on the DEM, and is taken to stand in the open.</source>
        <translation>{name} liegt nicht auf dem DHM und gilt als frei stehend.</translation>
    </message>
    <message>
        <source>The DEM's horizon would take {percent:.0f} percent of the clear-sky light at {name}, but its record is too bright for that, so it is taken to stand in the open: check its coordinates, or set STATION_SHADE.</source>
        <translation>Der Horizont des DHM nähme bei {name} {percent:.0f} Prozent des Lichts bei klarem Himmel, doch dafür ist die Messreihe zu hell; die Station gilt daher als frei stehend: Prüfen Sie die Koordinaten, oder setzen Sie STATION_SHADE.</translation>
    </message>
    <message>
        <source>The record of {name} is too bright for the DEM's horizon, so the results will be too high: check its coordinates and STATION_SHADE.</source>
        <translation>Die Messreihe von {name} ist für den Horizont des DHM zu hell, daher werden die Ergebnisse zu hoch: Prüfen Sie die Koordinaten und STATION_SHADE.</translation>
    </message>
    <message>
        <source>Terrain takes {percent:.0f} percent of the clear-sky light at {name}, and {worst:.0f} percent in the worst month. This is allowed for, but the less sun a sensor sees, the less it says about other slopes.</source>
        <translation>Das Gelände nimmt bei {name} {percent:.0f} Prozent des Lichts bei klarem Himmel, im ungünstigsten Monat {worst:.0f} Prozent. Das wird berücksichtigt, doch je weniger Sonne ein Sensor sieht, desto weniger sagt er über andere Hänge.</translation>
    </message>
    <message>
        <source>{name} has only NoData over the area, from {first} to {last}: give a grid that has values there.</source>
        <translation>{name} hat vom {first} bis zum {last} über dem Gebiet nur NoData: Geben Sie ein Gitter an, das dort Werte hat.</translation>
    </message>
    <message>
        <source>{name} has only NoData over the area on {day}. Empty days in all: {count}.</source>
        <translation>{name} hat am {day} über dem Gebiet nur NoData. Leere Tage insgesamt: {count}.</translation>
    </message>
    <message>
        <source>Choose dates that it covers without a gap.</source>
        <translation>Wählen Sie Tage, die es ohne Lücke abdeckt.</translation>
    </message>
    <message>
        <source>The bands or rows that include such a day have no result.</source>
        <translation>Die Kanäle oder Zeilen, die einen solchen Tag enthalten, haben kein Ergebnis.</translation>
    </message>
    <message>
        <source>The clock in {zone} skipped {time}: choose another TIME.</source>
        <translation>Die Uhr in {zone} hat {time} übersprungen: Wählen Sie eine andere TIME.</translation>
    </message>
    <message>
        <source>The clock in {zone} showed {time} twice, and the first is used: for the second, give UTC_OFFSET in place of TIME_ZONE.</source>
        <translation>Die Uhr in {zone} zeigte {time} zweimal, und das erste Mal wird verwendet: Geben Sie für das zweite UTC_OFFSET statt TIME_ZONE an.</translation>
    </message>
    <message>
        <source>TIME_ZONE {zone} is UTC{offset:+g}, which is {hours:.0f} h from the sun's time here. Unless the hours are meant on that clock, correct it.</source>
        <translation>TIME_ZONE {zone} ist UTC{offset:+g} und liegt {hours:.0f} h neben der hiesigen Sonnenzeit. Korrigieren Sie das, sofern die Stunden nicht nach dieser Uhr gemeint sind.</translation>
    </message>
    <message>
        <source>Names that begin with Etc have the opposite sign: write {offset}.</source>
        <translation>Namen, die mit Etc beginnen, haben das umgekehrte Vorzeichen: Schreiben Sie {offset}.</translation>
    </message>
    <message>
        <source>UTC_OFFSET is {offset:g}, which is far from the {usual:+d} of the DEM's longitude. Unless TIME is meant on that clock, correct the offset or set TIME_ZONE.</source>
        <translation>UTC_OFFSET ist {offset:g}, weit entfernt von den {usual:+d} des Längengrads des DHM. Falls TIME nicht nach dieser Uhr gemeint ist, korrigieren Sie den Versatz oder setzen Sie TIME_ZONE.</translation>
    </message>
    <message>
        <source>{name} “{value}” is not a date: write a real one as year-month-day.</source>
        <translation>{name} „{value}“ ist kein Datum: Schreiben Sie ein gültiges als Jahr-Monat-Tag.</translation>
    </message>
    <message>
        <source>{name} {value} is out of range: give a year from {low} to {high}.</source>
        <translation>{name} {value} liegt außerhalb des zulässigen Bereichs: Geben Sie ein Jahr von {low} bis {high} an.</translation>
    </message>
    <message>
        <source>The time has no UTC offset, so the sun cannot be placed: give one.</source>
        <translation>Die Uhrzeit hat keinen UTC-Versatz, daher ist der Sonnenstand nicht bestimmbar: Geben Sie einen an.</translation>
    </message>
    <message>
        <source>END_DATE {last} is before DATE {first}: swap them, or correct the year.</source>
        <translation>END_DATE {last} liegt vor DATE {first}: Vertauschen Sie beide oder korrigieren Sie das Jahr.</translation>
    </message>
    <message>
        <source>START_HOUR must be earlier than END_HOUR.</source>
        <translation>START_HOUR muss vor END_HOUR liegen.</translation>
    </message>
    <message>
        <source>No date is given: set DATE, and END_DATE for a period.</source>
        <translation>Es ist kein Datum angegeben: Setzen Sie DATE und für einen Zeitraum auch END_DATE.</translation>
    </message>
    <message>
        <source>This would write {rows} rows, and the limit is {limit}: ask for fewer features or a longer INTERVAL.</source>
        <translation>Es würden {rows} Zeilen geschrieben, und die Grenze liegt bei {limit}: Wählen Sie weniger Objekte oder ein längeres INTERVAL.</translation>
    </message>
    <message>
        <source>At midnight in {zone} the sun is up here, so each date also needs the measurement of the day beside it.</source>
        <translation>Um Mitternacht in {zone} steht hier die Sonne am Himmel, daher braucht jedes Datum auch die Messung des Nachbartags.</translation>
    </message>
    <message>
        <source>The clock in {zone} skipped those hours: choose another time.</source>
        <translation>Die Uhr in {zone} hat diese Stunden übersprungen: Wählen Sie eine andere Zeit.</translation>
    </message>
    <message>
        <source>{name} has no value for some cells, so they have no result.</source>
        <translation>{name} hat für einige Zellen keinen Wert, daher haben diese kein Ergebnis.</translation>
    </message>
    <message>
        <source>{name} is read as a surface with walls (SURFACE).</source>
        <translation>{name} wird als Oberfläche mit Wänden gelesen (SURFACE).</translation>
    </message>
    <message>
        <source>{name} seems to be resampled by nearest neighbour, which turns slopes into steps and makes results wrong: use the original DEM, in any CRS, or resample it with the bilinear or cubic method.</source>
        <translation>{name} scheint mit dem nächsten Nachbarn neu abgetastet zu sein, was Hänge zu Stufen macht und die Ergebnisse verfälscht: Verwenden Sie das ursprüngliche DHM, in beliebigem KBS, oder tasten Sie es bilinear oder kubisch ab.</translation>
    </message>
    <message>
        <source>{name} goes down to {depth:.0f} m. If that is sea floor, its slopes and shadows are not those of the water: set heights below 0 to 0, or to NoData.</source>
        <translation>{name} reicht bis {depth:.0f} m hinab. Falls das Meeresboden ist, sind Neigungen und Schatten nicht die des Wassers: Setzen Sie Höhen unter 0 auf 0 oder auf NoData.</translation>
    </message>
    <message>
        <source>The heights of {name} are rounded to {step:.3g} m, which turns slopes into terraces: use heights with decimals, or smooth the DEM, or resample it to larger cells.</source>
        <translation>Die Höhen von {name} sind auf {step:.3g} m gerundet, was Hänge zu Terrassen macht: Verwenden Sie Höhen mit Nachkommastellen, glätten Sie das DHM oder rechnen Sie es auf größere Zellen um.</translation>
    </message>
    <message>
        <source>About {share}% of {name} lies on none of its tiles, and is read as a void.</source>
        <translation>Etwa {share}% von {name} liegen auf keiner seiner Kacheln und werden als Lücke gelesen.</translation>
    </message>
    <message>
        <source>If each tile became a band, build the mosaic again with all in one band.</source>
        <translation>Falls jede Kachel zu einem Kanal wurde, erstellen Sie das Mosaik neu, mit allen in einem Kanal.</translation>
    </message>
    <message>
        <source>{name} has many spikes or pits of over {height:.0f} m, about {count:.0f} in a million cells. Each spike shades like a mast: if they are birds, wires or noise, remove them with a median filter.</source>
        <translation>{name} hat viele Spitzen oder Gruben von über {height:.0f} m, etwa {count:.0f} je Million Zellen. Jede Spitze wirft Schatten wie ein Mast: Falls es Vögel, Leitungen oder Rauschen sind, entfernen Sie sie mit einem Medianfilter.</translation>
    </message>
    <message>
        <source>{name} has holes of {value:g}, which is taken for a height and makes pits: if it marks voids or missing tiles, declare it as NoData.</source>
        <translation>{name} hat Löcher mit {value:g}, was als Höhe gilt und Gruben erzeugt: Falls es Lücken oder fehlende Kacheln markiert, deklarieren Sie es als NoData.</translation>
    </message>
    <message>
        <source>{name} has a rim of {value:g}, which is taken for a height and makes cliffs: if it marks voids, declare it as NoData.</source>
        <translation>{name} hat einen Rand mit dem Wert {value:g}, der als Höhe gilt und Steilwände erzeugt: Falls er Lücken kennzeichnet, legen Sie ihn als NoData fest.</translation>
    </message>
    <message>
        <source>The CRS of {name} does not say where on Earth it lies ({cause}): assign its true CRS.</source>
        <translation>Das KBS von {name} gibt keine Lage auf der Erde an ({cause}): Weisen Sie das richtige KBS zu.</translation>
    </message>
    <message>
        <source>The coordinates of {name} are not on Earth in its CRS ({crs}): assign its true CRS.</source>
        <translation>Die Koordinaten von {name} liegen im zugewiesenen KBS ({crs}) nicht auf der Erde: Weisen Sie das richtige KBS zu.</translation>
    </message>
    <message>
        <source>The band of {name} says “{band}” and its vertical CRS says “{crs}”. Warping converts heights and keeps the band's old unit, so the CRS is believed: set Z_UNITS if that is wrong.</source>
        <translation>Der Kanal von {name} nennt „{band}“, das vertikale KBS aber „{crs}“. Das Umprojizieren rechnet Höhen um und behält die alte Einheit des Kanals, daher gilt das KBS: Setzen Sie Z_UNITS, falls das falsch ist.</translation>
    </message>
    <message>
        <source>the band's unit</source>
        <translation>die Einheit des Kanals</translation>
    </message>
    <message>
        <source>The values of {name} are in “{unit}”, which is not a height: choose a DEM, or set the height unit (Z_UNITS).</source>
        <translation>Die Werte von {name} sind in „{unit}“ angegeben, was keine Höheneinheit ist: Wählen Sie ein DHM oder setzen Sie die Höheneinheit (Z_UNITS).</translation>
    </message>
    <message>
        <source>the vertical CRS</source>
        <translation>das vertikale KBS</translation>
    </message>
    <message>
        <source>the custom for a DEM in degrees</source>
        <translation>die Konvention für ein DHM in Grad</translation>
    </message>
    <message>
        <source>{name} does not state its height unit, so its horizontal unit ({unit}) is used: set Z_UNITS if that is wrong.</source>
        <translation>{name} nennt keine Höheneinheit, daher wird die horizontale Einheit ({unit}) verwendet: Setzen Sie Z_UNITS, falls das falsch ist.</translation>
    </message>
    <message>
        <source>the horizontal unit</source>
        <translation>die horizontale Einheit</translation>
    </message>
    <message>
        <source>The heights of {name} are read as {unit}, from {source}.</source>
        <translation>Die Höhen von {name} werden in {unit} gelesen; maßgeblich ist {source}.</translation>
    </message>
    <message>
        <source>{name} has a height of {height:.0f} m, which is not on Earth: set the height unit (Z_UNITS), or declare that value as NoData.</source>
        <translation>{name} enthält eine Höhe von {height:.0f} m, die es auf der Erde nicht gibt: Setzen Sie die Höheneinheit (Z_UNITS) oder legen Sie diesen Wert als Leerwert fest.</translation>
    </message>
    <message>
        <source>{name} does not declare {code:g} as NoData, but it is read as a void.</source>
        <translation>{name} weist {code:g} nicht als Leerwert aus, der Wert wird aber als Datenlücke gelesen.</translation>
    </message>
    <message>
        <source>The heights are read from {layer}.</source>
        <translation>Die Höhen werden aus {layer} gelesen.</translation>
    </message>
    <message>
        <source>{name} has no band {band}: choose a BAND from 1 to {count}.</source>
        <translation>{name} hat keinen Kanal {band}: Wählen Sie für BAND einen Wert von 1 bis {count}.</translation>
    </message>
    <message>
        <source>{name} is a result of this plugin ({quantity}), not heights: choose a DEM.</source>
        <translation>{name} ist ein Ergebnis dieser Erweiterung ({quantity}) und enthält keine Höhen: Wählen Sie ein DHM.</translation>
    </message>
    <message>
        <source>{name} is a colour image, not heights: choose a DEM with one height per cell.</source>
        <translation>{name} ist ein Farbbild und enthält keine Höhen: Wählen Sie ein DHM mit einer Höhe je Zelle.</translation>
    </message>
    <message>
        <source>{name} lies outside {dem}: check the CRS of both.</source>
        <translation>{name} liegt außerhalb von {dem}: Prüfen Sie das KBS beider Raster.</translation>
    </message>
    <message>
        <source>{name} has no heights around {dem}, so it only fills voids: give the wider DEM as FAR_DEM.</source>
        <translation>{name} hat keine Höhen um {dem} herum und füllt daher nur Lücken: Geben Sie das größere DHM als FAR_DEM an.</translation>
    </message>
    <message>
        <source>{name} is moved by {offset:+.1f} m to meet the edge of {dem}.</source>
        <translation>{name} wird um {offset:+.1f} m verschoben, um an den Rand von {dem} anzuschließen.</translation>
    </message>
    <message>
        <source>That is a lot: check the height unit and the CRS of both.</source>
        <translation>Das ist viel: Prüfen Sie die Höheneinheit und das KBS beider Raster.</translation>
    </message>
    <message>
        <source>The terrain is still rising at the edge of {name}, so the shade of mountains beyond it is probably missing: give a wider DEM as FAR_DEM.</source>
        <translation>Das Gelände steigt am Rand von {name} noch an, daher fehlt vermutlich der Schatten der Berge dahinter: Geben Sie ein größeres DHM als FAR_DEM an.</translation>
    </message>
    <message>
        <source>The number of directions (DIRECTIONS) must be from 8 to 360.</source>
        <translation>Die Anzahl der Richtungen (DIRECTIONS) muss zwischen 8 und 360 liegen.</translation>
    </message>
    <message>
        <source>The search distance (SEARCH_DISTANCE) must be above 0 metres, or left empty.</source>
        <translation>Die Suchweite (SEARCH_DISTANCE) muss größer als 0 Meter sein oder leer bleiben.</translation>
    </message>
    <message>
        <source>{count:.0f} million cells of {name} must be read for the shadows on a small part of it. To be quick, set SEARCH_DISTANCE to {distance:.0f} m; or to keep distant mountains, clip the DEM and give a coarse copy of it as FAR_DEM.</source>
        <translation>Für die Schatten auf einem kleinen Teil von {name} müssen {count:.0f} Millionen Zellen gelesen werden. Damit es schnell geht, setzen Sie SEARCH_DISTANCE auf {distance:.0f} m; oder schneiden Sie, um ferne Berge zu behalten, das DHM zu und geben Sie eine grobe Kopie als FAR_DEM an.</translation>
    </message>
    <message>
        <source>Any SEARCH_DISTANCE lets the run go ahead.</source>
        <translation>Mit jeder SEARCH_DISTANCE wird der Lauf ausgeführt.</translation>
    </message>
    <message>
        <source>Shadows are sought up to {distance:.0f} m away; the relief is {relief:.0f} m.</source>
        <translation>Schatten werden bis in {distance:.0f} m Entfernung gesucht; der Höhenunterschied beträgt {relief:.0f} m.</translation>
    </message>
    <message>
        <source>CANOPY is the DEM itself: give the heights of trees above the ground.</source>
        <translation>CANOPY ist das DHM selbst: Geben Sie die Höhen der Bäume über dem Boden an.</translation>
    </message>
    <message>
        <source>{name} is finer than {dem}, so each result is the mean of the shade and the gaps within a cell.</source>
        <translation>{name} ist feiner als {dem}, daher ist jedes Ergebnis das Mittel aus Schatten und Lücken innerhalb einer Zelle.</translation>
    </message>
    <message>
        <source>{name} has a tree of {height:.0f} m: give heights above the ground, not above the sea, and check its unit and its NoData value.</source>
        <translation>{name} enthält einen Baum von {height:.0f} m: Geben Sie Höhen über dem Boden an, nicht über dem Meer, und prüfen Sie die Einheit und den NoData-Wert.</translation>
    </message>
    <message>
        <source>{name} has the heights of {dem} where there are no trees, so it is a surface above the sea: subtract {dem} from it.</source>
        <translation>{name} hat dort, wo keine Bäume stehen, die Höhen von {dem} und ist also eine Oberfläche über dem Meer: Ziehen Sie {dem} davon ab.</translation>
    </message>
    <message>
        <source>Heights under {minimum:g} m in {name} are ignored as grass or noise. They cover about {share}% of the ground. To keep a low crop, lower CANOPY_MINIMUM.</source>
        <translation>Höhen unter {minimum:g} m in {name} werden als Gras oder Rauschen ignoriert. Sie bedecken etwa {share}% des Bodens. Um eine niedrige Kultur zu behalten, verringern Sie CANOPY_MINIMUM.</translation>
    </message>
    <message>
        <source>Most trees of {name} are 1 m high. If it is a mask, multiply it by a height. If its voids were filled with 1, fill them with 0.</source>
        <translation>Die meisten Bäume von {name} sind 1 m hoch. Falls es eine Maske ist, multiplizieren Sie sie mit einer Höhe. Falls die Lücken mit 1 gefüllt wurden, füllen Sie sie mit 0.</translation>
    </message>
    <message>
        <source>{name} has many trees of over 80 m: check that it is not cover in percent, and declare any code for water or snow as NoData.</source>
        <translation>{name} hat viele Bäume über 80 m: Prüfen Sie, ob es nicht die Bedeckung in Prozent ist, und deklarieren Sie Codes für Wasser oder Schnee als NoData.</translation>
    </message>
    <message>
        <source>{name} has many heights well below 0, so its surface and its ground do not match, and some of its trees are false: subtract the ground from the surface, on the same cells and with bilinear resampling, or raise CANOPY_MINIMUM.</source>
        <translation>{name} hat viele Höhen deutlich unter 0, also passen Oberfläche und Boden nicht zusammen, und manche Bäume sind falsch: Ziehen Sie den Boden von der Oberfläche ab, auf denselben Zellen und mit bilinearer Abtastung, oder erhöhen Sie CANOPY_MINIMUM.</translation>
    </message>
    <message>
        <source>{dem} seems to contain the trees or buildings of {name}, so they count twice and results are for their tops: keep trees out of the DEM, and buildings out of the canopy.</source>
        <translation>{dem} scheint die Bäume oder Gebäude von {name} zu enthalten, daher zählen sie doppelt und die Ergebnisse gelten für ihre Oberseiten: Lassen Sie Bäume aus dem DHM und Gebäude aus dem Kronendach heraus.</translation>
    </message>
    <message>
        <source>{name} reads a steady {watts:.0f} W/m² at night, on {count} of its {days} days. This is taken as an error of the sensor, and is subtracted from the daytime values too.</source>
        <translation>{name} zeigt nachts gleichbleibend {watts:.0f} W/m², an {count} von {days} Tagen. Das gilt als Fehler des Sensors und wird auch von den Werten am Tag abgezogen.</translation>
    </message>
    <message>
        <source>The daylight is {hours:.1f} hours out of step with the sun.</source>
        <translation>Das Tageslicht ist um {hours:.1f} Stunden gegen den Sonnenstand verschoben.</translation>
    </message>
    <message>
        <source>The daylight is out of step with the sun: it comes about {minutes} minutes late.</source>
        <translation>Das Tageslicht passt nicht zum Sonnenstand: Es kommt etwa {minutes} Minuten zu spät.</translation>
    </message>
    <message>
        <source>The daylight is out of step with the sun: it comes about {minutes} minutes early.</source>
        <translation>Das Tageslicht passt nicht zum Sonnenstand: Es kommt etwa {minutes} Minuten zu früh.</translation>
    </message>
    <message>
        <source>This changes the radiation on a 45° slope by about {east:+.0f}% if it faces east, and by {west:+.0f}% if it faces west.</source>
        <translation>Das ändert die Strahlung auf einem Hang von 45° um etwa {east:+.0f}%, wenn er nach Osten weist, und um {west:+.0f}%, wenn er nach Westen weist.</translation>
    </message>
    <message>
        <source>The date of band {band} of {name} is not in the ordinary calendar: name each band by its date, as in 2024-06-21.</source>
        <translation>Das Datum von Kanal {band} in {name} gehört nicht zum gewöhnlichen Kalender: Benennen Sie jeden Kanal nach seinem Datum, etwa 2024-06-21.</translation>
    </message>
    <message>
        <source>No file matches {path}: check the folder.</source>
        <translation>Keine Datei passt zu {path}: Prüfen Sie den Ordner.</translation>
    </message>
    <message>
        <source>The latitudes and longitudes of {name} do not form rows and columns: resample it onto a regular grid.</source>
        <translation>Die Breiten und Längen von {name} bilden keine Zeilen und Spalten: Rechnen Sie die Datei auf ein regelmäßiges Gitter um.</translation>
    </message>
    <message>
        <source>The place of {name} moves with time: give a file of one place or area.</source>
        <translation>Der Ort von {name} ändert sich mit der Zeit: Geben Sie eine Datei für einen einzigen Ort oder ein Gebiet an.</translation>
    </message>
    <message>
        <source>{name} does not say where its values are from: give it as STATION, with STATION_LATITUDE and STATION_LONGITUDE.</source>
        <translation>{name} sagt nicht, woher die Werte stammen: Geben Sie die Datei als STATION an, mit STATION_LATITUDE und STATION_LONGITUDE.</translation>
    </message>
    <message>
        <source>{name} has the rows of several places one after another: save each place in a file of its own.</source>
        <translation>{name} enthält die Zeilen mehrerer Orte hintereinander: Speichern Sie jeden Ort in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>{name} has a dimension “{dimension}” besides one of time and two of place: save it without that.</source>
        <translation>{name} hat neben einer Zeit- und zwei Ortsdimensionen die Dimension „{dimension}“: Speichern Sie die Datei ohne diese.</translation>
    </message>
    <message>
        <source>{name} has no time steps: download it again.</source>
        <translation>{name} hat keine Zeitschritte: Laden Sie die Datei erneut herunter.</translation>
    </message>
    <message>
        <source>The times of {name} cannot be read from “{unit}”: give its time axis a CF unit and calendar, such as days since 2000-01-01.</source>
        <translation>Die Zeiten von {name} lassen sich aus „{unit}“ nicht lesen: Geben Sie der Zeitachse Einheit und Kalender nach CF, etwa days since 2000-01-01.</translation>
    </message>
    <message>
        <source>{first} and {second} have different values for the same time: give the files of one product, model and scenario.</source>
        <translation>{first} und {second} haben verschiedene Werte für dieselbe Zeit: Geben Sie die Dateien eines einzigen Produkts, Modells und Szenarios an.</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>ohne Datum</translation>
    </message>
    <message>
        <source>months of any year</source>
        <translation>Monate eines beliebigen Jahres</translation>
    </message>
    <message>
        <source>instants that each stand for {minutes} minutes</source>
        <translation>Zeitpunkte, die für je {minutes} Minuten stehen</translation>
    </message>
    <message>
        <source>running totals in steps of {minutes} minutes</source>
        <translation>laufende Summen in Schritten von {minutes} Minuten</translation>
    </message>
    <message>
        <source>means of {minutes} minutes</source>
        <translation>Mittel über {minutes} Minuten</translation>
    </message>
    <message>
        <source>means over daylight</source>
        <translation>Mittel über die Tageslichtstunden</translation>
    </message>
    <message>
        <source>daily means</source>
        <translation>Tagesmittel</translation>
    </message>
    <message>
        <source>monthly means</source>
        <translation>Monatsmittel</translation>
    </message>
    <message>
        <source>means of {days} days</source>
        <translation>Mittel über {days} Tage</translation>
    </message>
    <message>
        <source>{name} differs from {first} in its cells or its unit: give files of one product and one area.</source>
        <translation>{name} weicht in den Zellen oder der Einheit von {first} ab: Geben Sie Dateien eines Produkts und eines Gebiets an.</translation>
    </message>
    <message>
        <source>The bands of {name} do not each have a date of their own: name them by their days, as in 2024-06-21, or give a single band or twelve months.</source>
        <translation>Die Kanäle von {name} haben nicht jeweils ein eigenes Datum: Benennen Sie sie nach ihren Tagen, etwa 2024-06-21, oder geben Sie einen einzelnen Kanal oder zwölf Monate an.</translation>
    </message>
    <message>
        <source>The values of {name} are in {unit}, but fit neither a day nor the time between its bands. If they were made from running totals, give the hours as they were downloaded. Otherwise check the file's unit and scale factor.</source>
        <translation>Die Werte von {name} sind in {unit}, passen aber weder zu einem Tag noch zur Zeit zwischen den Kanälen. Wurden sie aus laufenden Summen gebildet, geben Sie die Stunden so an, wie sie heruntergeladen wurden. Prüfen Sie sonst Einheit und Skalierungsfaktor der Datei.</translation>
    </message>
    <message>
        <source>{name} has no variable that is known as global radiation on the horizontal, among {variables}: download that, or load it as a layer of its own.</source>
        <translation>{name} hat unter {variables} keine Variable, die als horizontale Globalstrahlung bekannt ist: Laden Sie diese herunter oder als eigenen Layer.</translation>
    </message>
    <message>
        <source>{name} is empty under some cells, as over the sea, so its nearest values are used.</source>
        <translation>{name} ist unter einigen Zellen leer, etwa über dem Meer, daher werden die nächsten Werte verwendet.</translation>
    </message>
    <message>
        <source>{name} does not say what each time marks, and the sun shows that it is: {label}. MEASURED_TIME_LABEL overrides that.</source>
        <translation>{name} sagt nicht, was jede Zeit bezeichnet, und die Sonne zeigt: {label}. MEASURED_TIME_LABEL hat Vorrang davor.</translation>
    </message>
    <message>
        <source>{name} does not say what each time marks, and the sun cannot tell. It is taken to be: {label}. If that is wrong, so are east and west slopes: set MEASURED_TIME_LABEL.</source>
        <translation>{name} sagt nicht, was jede Zeit bezeichnet, und die Sonne zeigt es nicht. Angenommen wird: {label}. Ist das falsch, sind es auch Ost- und Westhänge: Setzen Sie MEASURED_TIME_LABEL.</translation>
    </message>
    <message>
        <source>Its clock seems to change with summer time: set MEASURED_TIME_ZONE to a name such as America/Denver.</source>
        <translation>Die Uhr scheint auf Sommerzeit umzustellen: Setzen Sie MEASURED_TIME_ZONE auf einen Namen wie America/Denver.</translation>
    </message>
    <message>
        <source>If the grid's place is right, set MEASURED_TIME_ZONE to {zone}.</source>
        <translation>Wenn der Ort des Gitters stimmt, setzen Sie MEASURED_TIME_ZONE auf {zone}.</translation>
    </message>
    <message>
        <source>If the grid's place is right, either set MEASURED_TIME_LABEL to “{label}”, or set MEASURED_TIME_ZONE to {zone}.</source>
        <translation>Wenn der Ort des Gitters stimmt, setzen Sie entweder MEASURED_TIME_LABEL auf „{label}“ oder MEASURED_TIME_ZONE auf {zone}.</translation>
    </message>
    <message>
        <source>If the grid's place is right, set MEASURED_TIME_LABEL to “{label}”.</source>
        <translation>Wenn der Ort des Gitters stimmt, setzen Sie MEASURED_TIME_LABEL auf „{label}“.</translation>
    </message>
    <message>
        <source>{name} has a value of {value:g}, which is not radiation: declare it as NoData.</source>
        <translation>{name} hat den Wert {value:g}, der keine Strahlung ist: Erklären Sie ihn zu NoData.</translation>
    </message>
    <message>
        <source>{variable} is read as global radiation, although {name} also calls it “{said}”. If that is true, the results are wrong: check what the product's maker says.</source>
        <translation>{variable} wird als Globalstrahlung gelesen, obwohl {name} die Variable auch „{said}“ nennt. Trifft das zu, sind die Ergebnisse falsch: Prüfen Sie die Angaben des Herausgebers.</translation>
    </message>
    <message>
        <source>{variable} of {name} is for a clear sky, so the results have no clouds. For the real weather, download the variable for all skies.</source>
        <translation>{variable} in {name} gilt für klaren Himmel, daher enthalten die Ergebnisse keine Wolken. Laden Sie für das wirkliche Wetter die Variable mit Bewölkung herunter.</translation>
    </message>
    <message>
        <source>{name} has one value a day, at {clock}, which is read as the whole day's. If it is that hour's alone, download every hour.</source>
        <translation>{name} hat einen Wert pro Tag, um {clock}, der als der des ganzen Tages gelesen wird. Gilt er nur für diese Stunde, laden Sie alle Stunden herunter.</translation>
    </message>
    <message>
        <source>{name} is read as means of 24 hours, as in gridMET. If it is Daymet, whose srad is a mean over daylight, put “daymet” in the file's name.</source>
        <translation>{name} wird als Mittel über 24 Stunden gelesen, wie bei gridMET. Ist es Daymet, dessen srad ein Mittel über die Tageslichtstunden ist, schreiben Sie „daymet“ in den Dateinamen.</translation>
    </message>
    <message>
        <source>{name} seems to hold daily means of ERA5-Land's running totals, which are far too low. If so, give the hours as they were downloaded, or only those at 00:00.</source>
        <translation>{name} scheint Tagesmittel der laufenden Summen von ERA5-Land zu enthalten, die viel zu niedrig sind. Geben Sie in diesem Fall die Stunden so an, wie sie heruntergeladen wurden, oder nur die um 00:00.</translation>
    </message>
    <message>
        <source>{name} has one value, on the first of a month, which is read as the month's mean. If it is that day's alone, choose that day and set MEASURED_SPAN to the mean of the period.</source>
        <translation>{name} hat einen einzigen Wert am Ersten eines Monats, der als Monatsmittel gelesen wird. Gilt er nur für diesen Tag, wählen Sie diesen Tag und setzen Sie MEASURED_SPAN auf das Mittel des Zeitraums.</translation>
    </message>
    <message>
        <source>The hours of {name} are in local solar time: set MEASURED_TIME_ZONE to {zone}, or download it in UTC.</source>
        <translation>Die Stunden von {name} sind in örtlicher Sonnenzeit: Setzen Sie MEASURED_TIME_ZONE auf {zone}, oder laden Sie die Datei in UTC herunter.</translation>
    </message>
    <message>
        <source>{parameter} is ignored, since {name} has no steps shorter than a day.</source>
        <translation>{parameter} wird ignoriert, da {name} keine Schritte hat, die kürzer als ein Tag sind.</translation>
    </message>
    <message>
        <source>The clock of {name} is {zone}.</source>
        <translation>Die Uhr von {name} geht nach {zone}.</translation>
    </message>
    <message>
        <source>{parameter} overrides the file, which says {stated}.</source>
        <translation>{parameter} hat Vorrang vor der Datei, die {stated} angibt.</translation>
    </message>
    <message>
        <source>MEASURED_TIME_LABEL is ignored, since {name} holds running totals or forecasts.</source>
        <translation>MEASURED_TIME_LABEL wird ignoriert, da {name} laufende Summen oder Vorhersagen enthält.</translation>
    </message>
    <message>
        <source>{name} is a list of places, which an instant cannot use: give the value of one of them as MEASURED.</source>
        <translation>{name} ist eine Liste von Orten, die für einen Zeitpunkt nicht verwendbar ist: Geben Sie den Wert eines Ortes als MEASURED an.</translation>
    </message>
    <message>
        <source>A measurement at an instant is one number or one band in W/m², or a grid with steps shorter than a day.</source>
        <translation>Eine Messung zu einem Zeitpunkt ist eine Zahl oder ein Kanal in W/m² oder ein Gitter mit Schritten unter einem Tag.</translation>
    </message>
    <message>
        <source>{name} has no band for {time} UTC ({times}): check DATE, TIME and UTC_OFFSET.</source>
        <translation>{name} hat keinen Kanal für {time} UTC ({times}): Prüfen Sie DATE, TIME und UTC_OFFSET.</translation>
    </message>
    <message>
        <source>{name} is a list of {count} places, and at most {most} can serve as stations: keep those near the map, or resample it onto a regular grid.</source>
        <translation>{name} ist eine Liste von {count} Orten, und höchstens {most} können als Stationen dienen: Behalten Sie die Orte nahe der Karte, oder rechnen Sie die Datei auf ein regelmäßiges Gitter um.</translation>
    </message>
    <message>
        <source>{place} has no values or no location in {name}, and is left out.</source>
        <translation>{place} hat in {name} keine Werte oder keinen Standort und wird weggelassen.</translation>
    </message>
    <message>
        <source>There are no stations: give at least one.</source>
        <translation>Es gibt keine Stationen: Geben Sie mindestens eine an.</translation>
    </message>
    <message>
        <source>{name} is a list of places, which serve as stations: {count}.</source>
        <translation>{name} ist eine Liste von Orten, die als Stationen dienen: {count}.</translation>
    </message>
    <message>
        <source>For that, give the file as STATION, and choose the place with STATION_ID.</source>
        <translation>Geben Sie dazu die Datei als STATION an und wählen Sie den Ort mit STATION_ID.</translation>
    </message>
    <message>
        <source>{name} is a list of places, so it needs hours that fill its days, or days, or months ({times}).</source>
        <translation>{name} ist eine Liste von Orten und braucht daher Stunden, die die Tage füllen, oder Tage oder Monate ({times}).</translation>
    </message>
    <message>
        <source>{name} has values for only some of the hours, as on {day}. The hours between are taken to be as clear as those around them. For single days, download every hour if you can.</source>
        <translation>{name} hat nur für einige Stunden Werte, etwa am {day}. Die Stunden dazwischen gelten als ebenso klar wie die benachbarten. Laden Sie für einzelne Tage möglichst alle Stunden herunter.</translation>
    </message>
    <message>
        <source>One MEASURED_DIFFUSE cannot hold for every hour of {name}: leave it out.</source>
        <translation>Ein einziges MEASURED_DIFFUSE kann nicht für jede Stunde von {name} gelten: Lassen Sie es weg.</translation>
    </message>
    <message>
        <source>{variable} of {name} is not used to tell beam from diffuse.</source>
        <translation>{variable} aus {name} wird nicht verwendet, um Direkt- und Diffusstrahlung zu trennen.</translation>
    </message>
    <message>
        <source>For that, choose measured diffuse as the SPLIT_MODEL.</source>
        <translation>Wählen Sie dafür gemessene Diffusstrahlung als SPLIT_MODEL.</translation>
    </message>
    <message>
        <source>It has other cells or times than the global radiation.</source>
        <translation>Die Variable hat andere Zellen oder Zeiten als die Globalstrahlung.</translation>
    </message>
    <message>
        <source>MEASURED_SPAN is ignored, since {name} has its own dates.</source>
        <translation>MEASURED_SPAN wird ignoriert, da {name} eigene Datumsangaben hat.</translation>
    </message>
    <message>
        <source>{name} has no global radiation, and {diffuse} and {direct} differ in their cells or times: give them for the same area and steps.</source>
        <translation>{name} hat keine Globalstrahlung, und {diffuse} und {direct} haben verschiedene Zellen oder Zeiten: Geben Sie beide für dasselbe Gebiet und dieselben Schritte an.</translation>
    </message>
    <message>
        <source>{name} has no global radiation, and days of {direct} do not tell the beam on the horizontal: download global radiation, or hours.</source>
        <translation>{name} hat keine Globalstrahlung, und Tageswerte von {direct} ergeben nicht die Direktstrahlung auf der Horizontalen: Laden Sie Globalstrahlung oder Stundenwerte herunter.</translation>
    </message>
    <message>
        <source>Each value is read as the total of {hours:g} hours.</source>
        <translation>Jeder Wert wird als Summe über {hours:g} Stunden gelesen.</translation>
    </message>
    <message>
        <source>Beam and diffuse are told apart by {variable}.</source>
        <translation>Direkt- und Diffusstrahlung werden anhand von {variable} getrennt.</translation>
    </message>
    <message>
        <source>{name} is in “{stated}”, which is not known as a unit of radiation: choose another variable, or set MEASURED_UNITS.</source>
        <translation>{name} ist in „{stated}“, was nicht als Strahlungseinheit bekannt ist: Wählen Sie eine andere Variable oder setzen Sie MEASURED_UNITS.</translation>
    </message>
    <message>
        <source>{name} states {stated}, but is read in {chosen}, as MEASURED_UNITS says.</source>
        <translation>{name} nennt {stated}, wird aber gemäß MEASURED_UNITS in {chosen} gelesen.</translation>
    </message>
    <message>
        <source>The steps of {name} do not divide a day: give hours or days.</source>
        <translation>Die Schritte von {name} gehen nicht in einem Tag auf: Geben Sie Stunden oder Tage an.</translation>
    </message>
    <message>
        <source>Days that {name} lacks in whole or in part, such as {day}, are filled from the same day or the one before: {count}.</source>
        <translation>Tage, die in {name} ganz oder teilweise fehlen, etwa der {day}, werden aus demselben Tag oder dem Vortag gefüllt: {count}.</translation>
    </message>
    <message>
        <source>{name} has too few of the hours of {day} ({times}): choose dates that it covers, or download every hour.</source>
        <translation>{name} hat zu wenige Stunden des {day} ({times}): Wählen Sie abgedeckte Tage oder laden Sie alle Stunden herunter.</translation>
    </message>
    <message>
        <source>{name} has no band for {day} ({times}): choose dates that it covers without a gap.</source>
        <translation>{name} hat keinen Kanal für den {day} ({times}): Wählen Sie Tage, die lückenlos abgedeckt sind.</translation>
    </message>
    <message>
        <source>To use it whatever its date, set MEASURED_SPAN.</source>
        <translation>Um es unabhängig vom Datum zu verwenden, setzen Sie MEASURED_SPAN.</translation>
    </message>
    <message>
        <source>{name} has values that the sun cannot give, as on {day}. They are left out, and taken to be as clear as the rest of their day. Days with such values: {count}.</source>
        <translation>{name} hat Werte, die die Sonne nicht liefern kann, etwa am {day}. Sie werden weggelassen und gelten als ebenso klar wie der Rest ihres Tages. Tage mit solchen Werten: {count}.</translation>
    </message>
    <message>
        <source>{name} has only NoData over the area at that time: choose another.</source>
        <translation>{name} hat zu dieser Zeit über dem Gebiet nur NoData: Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>{name} has one place, at latitude {latitude:.2f} and longitude {longitude:.2f}, which is too far from the area for a grid. To use it there, give it as STATION.</source>
        <translation>{name} hat einen einzigen Ort, bei Breite {latitude:.2f} und Länge {longitude:.2f}, der für ein Gitter zu weit vom Gebiet entfernt ist. Um die Datei dort zu verwenden, geben Sie sie als STATION an.</translation>
    </message>
    <message>
        <source>{name} does not reach the area, which lies around latitude {latitude:.2f} and longitude {longitude:.2f}: give a grid that covers it, or check the CRS of both.</source>
        <translation>{name} reicht nicht bis zum Gebiet, das um die Breite {latitude:.2f} und die Länge {longitude:.2f} liegt: Geben Sie ein Gitter an, das es abdeckt, oder prüfen Sie das KBS von beiden.</translation>
    </message>
    <message>
        <source>There are no files of measurements: give at least one.</source>
        <translation>Es gibt keine Messdateien: Geben Sie mindestens eine an.</translation>
    </message>
    <message>
        <source>Stations can correct a grid, but not a number: leave out MEASURED.</source>
        <translation>Stationen können ein Gitter korrigieren, aber keine Zahl: Lassen Sie MEASURED weg.</translation>
    </message>
    <message>
        <source>{name} is a list of places and not a grid, so stations cannot correct it: give one or the other.</source>
        <translation>{name} ist eine Liste von Orten und kein Gitter, daher können Stationen es nicht korrigieren: Geben Sie das eine oder das andere an.</translation>
    </message>
    <message>
        <source>Stations correct a grid's days, and not an instant: leave them out.</source>
        <translation>Stationen korrigieren die Tage eines Gitters und keinen Zeitpunkt: Lassen Sie sie weg.</translation>
    </message>
    <message>
        <source>MEASURED_DIFFUSE would not be used: choose measured diffuse as the SPLIT_MODEL.</source>
        <translation>MEASURED_DIFFUSE würde nicht verwendet: Wählen Sie „Gemessene Diffusstrahlung“ als SPLIT_MODEL.</translation>
    </message>
    <message>
        <source>The diffuse radiation of {name} is too low for any sky.</source>
        <translation>Die Diffusstrahlung von {name} ist für jeden Himmel zu niedrig.</translation>
    </message>
    <message>
        <source>It is not used.</source>
        <translation>Sie wird nicht verwendet.</translation>
    </message>
    <message>
        <source>Check STATION_DIFFUSE_COLUMN and its unit.</source>
        <translation>Prüfen Sie STATION_DIFFUSE_COLUMN und die Einheit.</translation>
    </message>
    <message>
        <source>The measured diffuse radiation of {name} is used.</source>
        <translation>Die gemessene Diffusstrahlung von {name} wird verwendet.</translation>
    </message>
    <message>
        <source>Records that lack it are split by the model: {count}.</source>
        <translation>Datensätze, in denen sie fehlt, teilt das Modell auf: {count}.</translation>
    </message>
    <message>
        <source>Records of {name} that lack diffuse radiation are split by Eq. 41: {count}.</source>
        <translation>Datensätze von {name} ohne Diffusstrahlung werden nach Gl. 41 aufgeteilt: {count}.</translation>
    </message>
    <message>
        <source>The diffuse radiation of {name} is not used: a model splits the global radiation. To use it, set SPLIT_MODEL to measured diffuse.</source>
        <translation>Die Diffusstrahlung von {name} wird nicht verwendet: Ein Modell teilt die Globalstrahlung auf. Um sie zu verwenden, setzen Sie SPLIT_MODEL auf gemessene Diffusstrahlung.</translation>
    </message>
    <message>
        <source>The humidity of {name} is not used. To use it, set USE_STATION_HUMIDITY.</source>
        <translation>Die Feuchte von {name} wird nicht verwendet. Setzen Sie dazu USE_STATION_HUMIDITY.</translation>
    </message>
    <message>
        <source>The albedo of {name} is not used. To use it, set USE_STATION_ALBEDO.</source>
        <translation>Die Albedo von {name} wird nicht verwendet. Setzen Sie dazu USE_STATION_ALBEDO.</translation>
    </message>
    <message>
        <source>{name} cannot hold for each day: {watts:.0f} W/m² is more than the {limit:.0f} that reach the top of the atmosphere on {day}. If it is the mean of the period or of a year, set MEASURED_SPAN.</source>
        <translation>{name} kann nicht für jeden Tag gelten: {watts:.0f} W/m² sind mehr als die {limit:.0f}, die am {day} den Oberrand der Atmosphäre erreichen. Ist es das Mittel des Zeitraums oder eines Jahres, setzen Sie MEASURED_SPAN.</translation>
    </message>
    <message>
        <source>For a mean of many days, set MEASURED_SPAN too.</source>
        <translation>Für ein Mittel vieler Tage setzen Sie auch MEASURED_SPAN.</translation>
    </message>
    <message>
        <source>{name} has {watts:.0f} W/m² on {day}, more than the {limit:.0f} that reach the top of the atmosphere there: check its variable, scale factor, dates and NoData.</source>
        <translation>{name} hat am {day} {watts:.0f} W/m², mehr als die {limit:.0f}, die dort den Oberrand der Atmosphäre erreichen: Prüfen Sie Variable, Skalierungsfaktor, Datum und NoData.</translation>
    </message>
    <message>
        <source>{name} is unusually dark, at {mean:.3g} W/m²: check its variable and its unit.</source>
        <translation>{name} ist mit {mean:.3g} W/m² ungewöhnlich dunkel: Prüfen Sie die Variable und die Einheit.</translation>
    </message>
    <message>
        <source>The mean of {name} is {value:.4g} {unit}, which cannot be true here: set MEASURED_UNITS to a unit that would fit ({fitting}).</source>
        <translation>Das Mittel von {name} ist {value:.4g} {unit}, was hier nicht stimmen kann: Setzen Sie MEASURED_UNITS auf eine passende Einheit ({fitting}).</translation>
    </message>
    <message>
        <source>The mean of {name} is {value:.4g} {unit}, which is not likely here.</source>
        <translation>Das Mittel von {name} ist {value:.4g} {unit}, was hier unwahrscheinlich ist.</translation>
    </message>
    <message>
        <source>Its values cannot tell whether it is in a unit that would fit ({fitting}), or has lost a scale factor such as 0.1 or 0.01. Look both up in the product's description. Then set MEASURED_UNITS, and apply any factor with the Raster Calculator.</source>
        <translation>Die Werte zeigen nicht, ob eine passende Einheit vorliegt ({fitting}) oder ein Skalierungsfaktor wie 0,1 oder 0,01 verloren ging. Schlagen Sie beides in der Beschreibung des Produkts nach. Setzen Sie dann MEASURED_UNITS, und wenden Sie einen etwaigen Faktor mit dem Rasterrechner an.</translation>
    </message>
    <message>
        <source>No choice of MEASURED_UNITS fits it, so it may have lost a scale factor. Look up its unit and factor in the product's description, and convert it to W/m².</source>
        <translation>Keine Auswahl von MEASURED_UNITS passt, daher ging vielleicht ein Skalierungsfaktor verloren. Schlagen Sie Einheit und Faktor in der Beschreibung des Produkts nach, und rechnen Sie die Werte in W/m² um.</translation>
    </message>
    <message>
        <source>{name} has {watts:.0f} W/m² around {time} UTC, when only {limit:.0f} reach the top of the atmosphere there. Check its variable, unit and scale factor. If its times are not in UTC, set MEASURED_TIME_ZONE.</source>
        <translation>{name} hat um {time} UTC {watts:.0f} W/m², obwohl dort nur {limit:.0f} den Oberrand der Atmosphäre erreichen. Prüfen Sie Variable, Einheit und Skalierungsfaktor. Sind die Zeiten nicht in UTC, setzen Sie MEASURED_TIME_ZONE.</translation>
    </message>
    <message>
        <source>{name} has no day in the period, and is left out.</source>
        <translation>{name} hat keinen Tag im Zeitraum und wird ausgelassen.</translation>
    </message>
    <message>
        <source>Only some stations give their own {name}, so none of them is used.</source>
        <translation>Nur einige Stationen liefern eigene Werte für {name}, daher wird keiner davon verwendet.</translation>
    </message>
    <message>
        <source>The stations have no days in common: leave out those of other years.</source>
        <translation>Die Stationen haben keine gemeinsamen Tage: Lassen Sie die aus anderen Jahren weg.</translation>
    </message>
    <message>
        <source>{name} has no location, which each of several stations needs: give it one.</source>
        <translation>{name} hat keinen Standort, den bei mehreren Stationen jede braucht: Geben Sie einen an.</translation>
    </message>
    <message>
        <source>Of {name}, only the days that all stations cover are used: {first} to {last}.</source>
        <translation>Von {name} werden nur die Tage verwendet, die alle Stationen abdecken: {first} bis {last}.</translation>
    </message>
    <message>
        <source>Some stations have daily records and others shorter ones: make them all daily with Read station file.</source>
        <translation>Einige Stationen haben Tageswerte, andere kürzere Datensätze: Wandeln Sie alle mit „Stationsdatei lesen“ in Tageswerte um.</translation>
    </message>
    <message>
        <source>{name} is a typical year, whose days are not the grid's: give a real record.</source>
        <translation>{name} ist ein typisches Jahr, dessen Tage nicht die des Gitters sind: Geben Sie eine echte Messreihe an.</translation>
    </message>
    <message>
        <source>{name} has no location, so it cannot correct a grid: set STATION_LATITUDE and STATION_LONGITUDE.</source>
        <translation>{name} hat keinen Standort und kann daher kein Gitter korrigieren: Geben Sie STATION_LATITUDE und STATION_LONGITUDE an.</translation>
    </message>
    <message>
        <source>{name} has no measured radiation, so it cannot correct a grid: give the grid or the station alone.</source>
        <translation>{name} hat keine gemessene Strahlung und kann daher kein Gitter korrigieren: Geben Sie nur das Gitter oder nur die Station an.</translation>
    </message>
    <message>
        <source>Only measured days correct a grid, so ESTIMATE is ignored for {name}.</source>
        <translation>Nur gemessene Tage korrigieren ein Gitter, daher wird ESTIMATE für {name} ignoriert.</translation>
    </message>
    <message>
        <source>Only the global radiation of {name} corrects the grid. Its diffuse radiation, humidity and albedo are not used.</source>
        <translation>Nur die Globalstrahlung von {name} korrigiert das Gitter. Diffusstrahlung, Feuchte und Albedo werden nicht verwendet.</translation>
    </message>
    <message>
        <source>{name} includes the shade of the terrain around its own place.</source>
        <translation>{name} enthält den Schatten des Geländes um den eigenen Ort.</translation>
    </message>
    <message>
        <source>No DEM covers that place, so this shade stays in the results. In a valley, give a DEM or FAR_DEM that covers it, or download the file without the horizon.</source>
        <translation>Kein Höhenmodell deckt diesen Ort ab, daher bleibt dieser Schatten in den Ergebnissen. Geben Sie in einem Tal ein DEM oder FAR_DEM an, das ihn abdeckt, oder laden Sie die Datei ohne Horizont herunter.</translation>
    </message>
    <message>
        <source>{name} comes from a satellite or a model, so no terrain shades it.</source>
        <translation>{name} stammt von einem Satelliten oder Modell und wird daher von keinem Gelände beschattet.</translation>
    </message>
    <message>
        <source>{name} has no location, so it has no horizon: set STATION_LATITUDE and STATION_LONGITUDE, or change STATION_SHADE.</source>
        <translation>{name} hat keine Lage und daher keinen Horizont: Setzen Sie STATION_LATITUDE und STATION_LONGITUDE, oder ändern Sie STATION_SHADE.</translation>
    </message>
    <message>
        <source>{name} has no column that is known as {parameter}: set that parameter, or do not ask for the station's own values.</source>
        <translation>{name} hat keine Spalte, die als {parameter} erkannt wird: Nennen Sie sie in diesem Parameter oder verzichten Sie auf die Werte der Station.</translation>
    </message>
    <message>
        <source>Days on which {name} lacks {parameter} are interpolated: {count}.</source>
        <translation>Tage, an denen {parameter} in {name} fehlt, werden interpoliert: {count}.</translation>
    </message>
    <message>
        <source>The height of the sun is needed to bring {column} onto the horizontal: set STATION_LATITUDE and STATION_LONGITUDE.</source>
        <translation>Um {column} auf die Horizontale umzurechnen, wird die Sonnenhöhe gebraucht: Setzen Sie STATION_LATITUDE und STATION_LONGITUDE.</translation>
    </message>
    <message>
        <source>{column} faces the sun, and is brought onto the horizontal.</source>
        <translation>{column} gilt senkrecht zur Sonne und wird auf die Horizontale umgerechnet.</translation>
    </message>
    <message>
        <source>{column} faces the sun, and is brought onto the horizontal as on a clear day. A single day can be wrong by 20 percent: use hourly records if you have them.</source>
        <translation>{column} gilt senkrecht zur Sonne und wird wie an einem klaren Tag auf die Horizontale umgerechnet. Ein einzelner Tag kann um 20 Prozent falsch sein: Verwenden Sie Stundenwerte, wenn Sie welche haben.</translation>
    </message>
    <message>
        <source>The file does not say whether {column} faces the sun or is on the horizontal: add the word “normal” or “horizontal” to the column's name.</source>
        <translation>Die Datei sagt nicht, ob {column} senkrecht zur Sonne oder auf der Horizontalen gilt: Ergänzen Sie den Spaltennamen um das Wort „normal“ oder „horizontal“.</translation>
    </message>
    <message>
        <source>The file does not say which plane {column} is for. Its values show that it faces the sun.</source>
        <translation>Die Datei sagt nicht, für welche Ebene {column} gilt. Die Werte zeigen, dass sie senkrecht zur Sonne steht.</translation>
    </message>
    <message>
        <source>The file does not say which plane {column} is for. Its values fit the horizontal.</source>
        <translation>Die Datei sagt nicht, für welche Ebene {column} gilt. Die Werte passen zur Horizontalen.</translation>
    </message>
    <message>
        <source>To settle it, add the word “normal” or “horizontal” to the column's name.</source>
        <translation>Um das festzulegen, ergänzen Sie den Spaltennamen um das Wort „normal“ oder „horizontal“.</translation>
    </message>
    <message>
        <source>The clock is {zone}. Each time marks: {label}.</source>
        <translation>Die Uhr geht nach {zone}. Jeder Zeitstempel bezeichnet: {label}.</translation>
    </message>
    <message>
        <source>The clock is {zone}. The file does not say what each time marks, and the sun shows that it is: {label}. STATION_TIME_LABEL overrides that.</source>
        <translation>Die Uhr zeigt {zone}. Die Datei sagt nicht, was jede Zeit bezeichnet, und die Sonne zeigt: {label}. STATION_TIME_LABEL hat Vorrang davor.</translation>
    </message>
    <message>
        <source>The clock is not stated, so days are set by the daylight itself.</source>
        <translation>Die Zeitzone der Uhr ist nicht angegeben, daher werden die Tage nach dem Tageslicht selbst abgegrenzt.</translation>
    </message>
    <message>
        <source>The clock is {zone}. What each time marks is taken from the daylight.</source>
        <translation>Die Uhr ist {zone}. Was jede Zeitangabe bezeichnet, wird aus dem Tageslicht erschlossen.</translation>
    </message>
    <message>
        <source>The clock seems to be different on the chosen dates.</source>
        <translation>Die Uhr scheint an den gewählten Tagen anders zu gehen.</translation>
    </message>
    <message>
        <source>The clock seems to have no summer time: leave STATION_TIME_ZONE empty, and set STATION_UTC_OFFSET to {hours:g}.</source>
        <translation>Die Uhr scheint keine Sommerzeit zu haben: Lassen Sie STATION_TIME_ZONE leer, und setzen Sie STATION_UTC_OFFSET auf {hours:g}.</translation>
    </message>
    <message>
        <source>If the station's location is right, set STATION_TIME_LABEL to “{label}”.</source>
        <translation>Wenn der Ort der Station stimmt, setzen Sie STATION_TIME_LABEL auf „{label}“.</translation>
    </message>
    <message>
        <source>Or else set STATION_UTC_OFFSET to {hours:g}.</source>
        <translation>Oder setzen Sie stattdessen STATION_UTC_OFFSET auf {hours:g}.</translation>
    </message>
    <message>
        <source>If the station's location is right, set STATION_TIME_ZONE to a zone whose winter time is {zone}.</source>
        <translation>Wenn der Ort der Station stimmt, setzen Sie STATION_TIME_ZONE auf eine Zone, deren Winterzeit {zone} ist.</translation>
    </message>
    <message>
        <source>If the station's location is right, set STATION_UTC_OFFSET to {hours:g}.</source>
        <translation>Wenn der Ort der Station stimmt, setzen Sie STATION_UTC_OFFSET auf {hours:g}.</translation>
    </message>
    <message>
        <source>The clock seems to change with summer time: set STATION_TIME_ZONE to a name such as America/Denver.</source>
        <translation>Die Uhr scheint auf Sommerzeit umzustellen: Setzen Sie STATION_TIME_ZONE auf einen Namen wie America/Denver.</translation>
    </message>
    <message>
        <source>The sun suggests {zone}.</source>
        <translation>Der Sonnenstand spricht für {zone}.</translation>
    </message>
    <message>
        <source>The sun suggests {start} if times mark the start, or {end} if the end.</source>
        <translation>Der Sonnenstand spricht für {start}, wenn die Zeitstempel den Beginn bezeichnen, oder für {end}, wenn sie das Ende bezeichnen.</translation>
    </message>
    <message>
        <source>So set STATION_UTC_OFFSET too.</source>
        <translation>Setzen Sie daher auch STATION_UTC_OFFSET.</translation>
    </message>
    <message>
        <source>The file states neither its time zone nor whether times mark the start or the end of each interval: set STATION_UTC_OFFSET and STATION_TIME_LABEL.</source>
        <translation>Die Datei nennt weder ihre Zeitzone noch, ob die Zeitstempel den Beginn oder das Ende jedes Intervalls bezeichnen: Setzen Sie STATION_UTC_OFFSET und STATION_TIME_LABEL.</translation>
    </message>
    <message>
        <source>The file does not state its time zone: set STATION_UTC_OFFSET.</source>
        <translation>Die Datei nennt ihre Zeitzone nicht: Setzen Sie STATION_UTC_OFFSET.</translation>
    </message>
    <message>
        <source>The file does not state whether times mark the start or the end of each interval: set STATION_TIME_LABEL.</source>
        <translation>Die Datei gibt nicht an, ob die Zeitstempel den Beginn oder das Ende jedes Intervalls bezeichnen: Setzen Sie STATION_TIME_LABEL.</translation>
    </message>
    <message>
        <source>ESTIMATE needs the station's place: set STATION_LATITUDE and STATION_LONGITUDE.</source>
        <translation>ESTIMATE braucht den Ort der Station: Setzen Sie STATION_LATITUDE und STATION_LONGITUDE.</translation>
    </message>
    <message>
        <source>Radiation is estimated by {equation}, fitted to {count} measured days.</source>
        <translation>Die Strahlung wird mit {equation} geschätzt, angepasst an {count} gemessene Tage.</translation>
    </message>
    <message>
        <source>Radiation is estimated by {equation}, with the coefficients of FAO-56.</source>
        <translation>Die Strahlung wird mit {equation} geschätzt, mit den Koeffizienten aus FAO-56.</translation>
    </message>
    <message>
        <source>The sunshine often lasts longer than the day: check the station's latitude, and put the unit in the column's name, as in sunshine (min) or sunshine (0.1 h).</source>
        <translation>Die Sonne scheint oft länger, als der Tag dauert: Prüfen Sie die Breite der Station und nennen Sie die Einheit im Spaltennamen, etwa sunshine (min) oder sunshine (0.1 h).</translation>
    </message>
    <message>
        <source>The mean vapour pressure is {kpa:.2f} kPa.</source>
        <translation>Der mittlere Dampfdruck beträgt {kpa:.2f} kPa.</translation>
    </message>
    <message>
        <source>Radiation is estimated, not measured, on {count} of the {days} days.</source>
        <translation>An {count} der {days} Tage ist die Strahlung geschätzt, nicht gemessen.</translation>
    </message>
    <message>
        <source>The station is at latitude {latitude:g}, longitude {longitude:g}.</source>
        <translation>Die Station liegt bei Breite {latitude:g}, Länge {longitude:g}.</translation>
    </message>
    <message>
        <source>The station has no location, and is taken as local.</source>
        <translation>Die Station hat keinen Standort und gilt als vor Ort gelegen.</translation>
    </message>
    <message>
        <source>The station has no location, so it is not checked against the sun: set STATION_LATITUDE and STATION_LONGITUDE for that.</source>
        <translation>Die Station hat keinen Standort und wird daher nicht anhand der Sonne geprüft: Setzen Sie dafür STATION_LATITUDE und STATION_LONGITUDE.</translation>
    </message>
    <message>
        <source>There is a record every {minutes:g} min.</source>
        <translation>Es gibt alle {minutes:g} min einen Datensatz.</translation>
    </message>
    <message>
        <source>The times are irregular, and rows within one step are averaged, not summed.</source>
        <translation>Die Zeitstempel sind unregelmäßig, und Zeilen innerhalb eines Zeitschritts werden gemittelt, nicht summiert.</translation>
    </message>
    <message>
        <source>A row that ends before noon belongs to the day before.</source>
        <translation>Eine Zeile, die vor dem Mittag endet, gehört zum Vortag.</translation>
    </message>
    <message>
        <source>There is a record for each month, which is spread over its days.</source>
        <translation>Es gibt einen Datensatz je Monat, der auf dessen Tage verteilt wird.</translation>
    </message>
    <message>
        <source>There is a record for each day.</source>
        <translation>Es gibt einen Datensatz je Tag.</translation>
    </message>
    <message>
        <source>Most times occur more than once with different values, first on {date}: keep one station's rows in the table, or set STATION_DATE_COLUMN to the full time.</source>
        <translation>Die meisten Zeitstempel kommen mehrfach mit verschiedenen Werten vor, zuerst am {date}: Behalten Sie nur die Zeilen einer Station in der Tabelle oder setzen Sie STATION_DATE_COLUMN auf die Spalte mit der vollständigen Zeitangabe.</translation>
    </message>
    <message>
        <source>The record runs from {first} to {last}: set DATE and END_DATE within it, or leave them empty.</source>
        <translation>Die Messreihe reicht von {first} bis {last}: Legen Sie DATE und END_DATE in diesen Zeitraum oder lassen Sie beide leer.</translation>
    </message>
    <message>
        <source>A part of a day at the start or end of the record is left out.</source>
        <translation>Ein unvollständiger Tag am Beginn oder Ende der Messreihe entfällt.</translation>
    </message>
    <message>
        <source>The days from {first} to {last} are used.</source>
        <translation>Die Tage von {first} bis {last} werden verwendet.</translation>
    </message>
    <message>
        <source>No record in daylight is usable: check STATION_COLUMN and STATION_UNITS.</source>
        <translation>Kein Datensatz bei Tageslicht ist verwendbar: Prüfen Sie STATION_COLUMN und STATION_UNITS.</translation>
    </message>
    <message>
        <source>The record has gaps in daylight, first on {date} (days affected: {count}): let GAPS fill them, or choose other dates.</source>
        <translation>Die Messreihe hat Lücken bei Tageslicht, zuerst am {date} (betroffene Tage: {count}): Lassen Sie sie mit GAPS füllen oder wählen Sie einen anderen Zeitraum.</translation>
    </message>
    <message>
        <source>Gaps are filled by the clear-sky index: {percent:.3g} percent of the period, on {count} of its {days} days.</source>
        <translation>Lücken werden mit dem Clear-Sky-Index gefüllt: {percent:.3g} Prozent des Zeitraums, an {count} seiner {days} Tage.</translation>
    </message>
    <message>
        <source>Flagged records: {counts}.</source>
        <translation>Markierte Datensätze: {counts}.</translation>
    </message>
    <message>
        <source>{unit}, for a mean of {watts:.3g} W/m²</source>
        <translation>{unit}, mit einem Mittel von {watts:.3g} W/m²</translation>
    </message>
    <message>
        <source>These would fit: {units}.</source>
        <translation>Diese würden passen: {units}.</translation>
    </message>
    <message>
        <source>The values cannot decide between them: ask the file's source.</source>
        <translation>Die Werte lassen keine Entscheidung zu: Fragen Sie bei der Quelle der Datei nach.</translation>
    </message>
    <message>
        <source>The file does not state the unit of {column}: set STATION_UNITS.</source>
        <translation>Die Datei nennt die Einheit von {column} nicht: Setzen Sie STATION_UNITS.</translation>
    </message>
    <message>
        <source>{column} has no stated unit, and is read as mean W/m², which its name and values suggest; STATION_UNITS overrides that.</source>
        <translation>{column} hat keine angegebene Einheit und wird als mittlere W/m² gelesen, wie Name und Werte nahelegen; STATION_UNITS hat Vorrang davor.</translation>
    </message>
    <message>
        <source>{column} is in {unit}.</source>
        <translation>Einheit von {column}: {unit}.</translation>
    </message>
    <message>
        <source>Read as {unit}, {column} is more than the sun gives above the atmosphere: check STATION_UNITS and the station's location.</source>
        <translation>Als „{unit}“ gelesen, ist {column} mehr, als die Sonne oberhalb der Atmosphäre liefert: Prüfen Sie STATION_UNITS und den Standort der Station.</translation>
    </message>
    <message>
        <source>Read as {unit}, {column} is very dark even on its brightest days: check STATION_UNITS and the station's location.</source>
        <translation>Als „{unit}“ gelesen, ist {column} selbst an den hellsten Tagen sehr niedrig: Prüfen Sie STATION_UNITS und den Standort der Station.</translation>
    </message>
    <message>
        <source>The record jumps from {before} to {after}: mend the date, or set DATE and END_DATE.</source>
        <translation>Die Messreihe springt von {before} auf {after}: Korrigieren Sie das Datum oder setzen Sie DATE und END_DATE.</translation>
    </message>
    <message>
        <source>There is a record every {minutes:g} min, which does not divide a day: give hours or days.</source>
        <translation>Es gibt alle {minutes:g} min einen Datensatz, was in einem Tag nicht aufgeht: Geben Sie Stunden oder Tage an.</translation>
    </message>
    <message>
        <source>The time step changes on {date}: set DATE and END_DATE to one side of that day, or split the file there.</source>
        <translation>Der Zeitschritt ändert sich am {date}: Legen Sie DATE und END_DATE beide vor oder beide nach diesen Tag oder teilen Sie die Datei dort.</translation>
    </message>
    <message>
        <source>{name} is beyond the limit of {rows} million records, {text} GB of text or {sheets} MB of unpacked workbook: split it by years.</source>
        <translation>{name} überschreitet die Grenze von {rows} Millionen Datensätzen, {text} GB Text oder {sheets} MB entpackter Arbeitsmappe: Teilen Sie die Datei nach Jahren auf.</translation>
    </message>
    <message>
        <source>MJ/m² per record</source>
        <translation>MJ/m² je Datensatz</translation>
    </message>
    <message>
        <source>kWh/m² per record</source>
        <translation>kWh/m² je Datensatz</translation>
    </message>
    <message>
        <source>J/cm² per record</source>
        <translation>J/cm² je Datensatz</translation>
    </message>
    <message>
        <source>Langleys per record</source>
        <translation>Langley je Datensatz</translation>
    </message>
    <message>
        <source>Wh/m² per record</source>
        <translation>Wh/m² je Datensatz</translation>
    </message>
    <message>
        <source>kJ/m² per record</source>
        <translation>kJ/m² je Datensatz</translation>
    </message>
    <message>
        <source>J/m² per record</source>
        <translation>J/m² je Datensatz</translation>
    </message>
    <message>
        <source>Mean kW/m²</source>
        <translation>Mittlere kW/m²</translation>
    </message>
    <message>
        <source>Mean MJ/m² per day</source>
        <translation>Mittlere MJ/m² je Tag</translation>
    </message>
    <message>
        <source>Mean kWh/m² per day</source>
        <translation>Mittlere kWh/m² je Tag</translation>
    </message>
    <message>
        <source>Start of the interval</source>
        <translation>Beginn des Intervalls</translation>
    </message>
    <message>
        <source>Middle of the interval, or an instant</source>
        <translation>Mitte des Intervalls oder Zeitpunkt</translation>
    </message>
    <message>
        <source>End of the interval</source>
        <translation>Ende des Intervalls</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Jahr zuerst</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>From sunshine, or else temperature, on days with no radiation</source>
        <translation>Aus der Sonnenscheindauer, sonst aus der Temperatur, an Tagen ohne Strahlungswert</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>No single column is called {name}: set {parameter} to the name or number of one of {columns}.</source>
        <translation>Es gibt keine eindeutige Spalte namens {name}: Setzen Sie {parameter} auf den Namen oder die Nummer einer der Spalten {columns}.</translation>
    </message>
    <message>
        <source>This is a typical year: it is shown as {year}, and serves for any year.</source>
        <translation>Dies ist ein typisches Jahr: Es wird als {year} angezeigt und gilt für jedes Jahr.</translation>
    </message>
    <message>
        <source>The days are stamped late in the day in UTC, which may be the next day's midnight at the station: set STATION_UTC_OFFSET.</source>
        <translation>Die Tage tragen eine späte Uhrzeit in UTC, die an der Station schon die Mitternacht des nächsten Tages sein kann: Setzen Sie STATION_UTC_OFFSET.</translation>
    </message>
    <message>
        <source>STATION_UTC_OFFSET must lie between -12 and 14 hours.</source>
        <translation>STATION_UTC_OFFSET muss zwischen -12 und 14 Stunden liegen.</translation>
    </message>
    <message>
        <source>The time zone {zone} is not known here: set STATION_TIME_ZONE to a name such as Europe/Berlin, or use STATION_UTC_OFFSET instead.</source>
        <translation>Die Zeitzone {zone} ist hier nicht bekannt: Setzen Sie STATION_TIME_ZONE auf einen Namen wie Europe/Berlin oder verwenden Sie stattdessen STATION_UTC_OFFSET.</translation>
    </message>
    <message>
        <source>The rows span {days} days, as in {example}: give months, days or less.</source>
        <translation>Die Zeilen umfassen {days} Tage, etwa {example}: Geben Sie Monate, Tage oder kürzere Intervalle an.</translation>
    </message>
    <message>
        <source>Rows whose date or time cannot be read, such as {example}, are left out: {count}.</source>
        <translation>Zeilen, deren Datum oder Uhrzeit nicht lesbar ist, etwa {example}, entfallen: {count}.</translation>
    </message>
    <message>
        <source>Dates or times such as {example} cannot be read: check STATION_DATE_COLUMN and STATION_DATE_ORDER, or write them as 2024-01-31 13:00.</source>
        <translation>Datums- oder Zeitangaben wie {example} sind nicht lesbar: Prüfen Sie STATION_DATE_COLUMN und STATION_DATE_ORDER oder schreiben Sie sie wie 2024-01-31 13:00.</translation>
    </message>
    <message>
        <source>The header of {name} needs a line of fields, and as many values in any units_multiplier and units_offset: mend it.</source>
        <translation>Der Kopf von {name} braucht eine Zeile fields und ebenso viele Werte in units_multiplier und units_offset, falls vorhanden: Korrigieren Sie ihn.</translation>
    </message>
    <message>
        <source>STATION_ELEVATION must lie between -500 and 9000 m.</source>
        <translation>STATION_ELEVATION muss zwischen -500 und 9000 m liegen.</translation>
    </message>
    <message>
        <source>The station's location is incomplete or not on Earth: set both STATION_LATITUDE and STATION_LONGITUDE, in degrees.</source>
        <translation>Der Standort der Station ist unvollständig oder liegt nicht auf der Erde: Setzen Sie sowohl STATION_LATITUDE als auch STATION_LONGITUDE, in Grad.</translation>
    </message>
    <message>
        <source>The rows come from several places: keep one station's rows in the table.</source>
        <translation>Die Zeilen stammen von mehreren Orten: Behalten Sie nur die Zeilen einer Station in der Tabelle.</translation>
    </message>
    <message>
        <source>{name} is damaged JSON ({reason}): download it again.</source>
        <translation>{name} ist beschädigtes JSON ({reason}): Laden Sie die Datei erneut herunter.</translation>
    </message>
    <message>
        <source>The row {row} has {cells} cells under {names} column names: mend it, or save the table with semicolons between its columns.</source>
        <translation>Die Zeile {row} hat {cells} Zellen unter {names} Spaltennamen: Korrigieren Sie sie oder speichern Sie die Tabelle mit Semikolons zwischen den Spalten.</translation>
    </message>
    <message>
        <source>{name} holds several NetCDF files: give it as MEASURED_RASTER.</source>
        <translation>{name} enthält mehrere NetCDF-Dateien: Geben Sie die Datei als MEASURED_RASTER an.</translation>
    </message>
    <message>
        <source>{name} has no variable with a value for each time: check STATION.</source>
        <translation>{name} hat keine Variable mit einem Wert für jede Zeit: Prüfen Sie STATION.</translation>
    </message>
    <message>
        <source>{name} has only one time of each day: download every hour.</source>
        <translation>{name} hat nur eine Uhrzeit je Tag: Laden Sie alle Stunden herunter.</translation>
    </message>
    <message>
        <source>{name} is a grid, and not one place: give it as MEASURED_RASTER.</source>
        <translation>{name} ist ein Gitter und kein einzelner Ort: Geben Sie die Datei als MEASURED_RASTER an.</translation>
    </message>
    <message>
        <source>{name} holds the places {places}: set STATION_ID to one of them, or give the file as MEASURED_RASTER to use them all.</source>
        <translation>{name} enthält die Orte {places}: Setzen Sie STATION_ID auf einen davon, oder geben Sie die Datei als MEASURED_RASTER an, um alle zu verwenden.</translation>
    </message>
    <message>
        <source>The number {value} could have decimals or thousands: set STATION_DECIMAL_MARK.</source>
        <translation>Die Zahl {value} könnte Dezimalstellen oder Tausender haben: Setzen Sie STATION_DECIMAL_MARK.</translation>
    </message>
    <message>
        <source>The heading lists several places, and the one at latitude {latitude:g} is used: set STATION_LATITUDE and STATION_LONGITUDE for another.</source>
        <translation>Der Dateikopf nennt mehrere Orte, und der auf Breite {latitude:g} wird verwendet: Setzen Sie für einen anderen STATION_LATITUDE und STATION_LONGITUDE.</translation>
    </message>
    <message>
        <source>{name} is PVGIS's series for a plane that is not stated to be horizontal: download it for a fixed plane with a slope of 0.</source>
        <translation>{name} ist eine PVGIS-Reihe für eine Ebene, die nicht als horizontal ausgewiesen ist: Laden Sie sie für eine feste Ebene mit der Neigung 0 herunter.</translation>
    </message>
    <message>
        <source>{name} has the format of {network}.</source>
        <translation>{name} hat das Format von {network}.</translation>
    </message>
    <message>
        <source>{name} has direct and diffuse radiation for a tilted plane: download it for a fixed plane with a slope of 0.</source>
        <translation>{name} enthält direkte und diffuse Strahlung für eine geneigte Ebene: Laden Sie die Datei für eine feste Ebene mit der Neigung 0 herunter.</translation>
    </message>
    <message>
        <source>The column {column} holds no measurement as a plain number: check STATION_COLUMN.</source>
        <translation>Die Spalte {column} enthält keinen Messwert als reine Zahl: Prüfen Sie STATION_COLUMN.</translation>
    </message>
    <message>
        <source>{column} is a running total, so each record is its rise since the one before.</source>
        <translation>{column} ist eine laufende Summe; jeder Wert ist daher ihr Zuwachs seit dem vorigen.</translation>
    </message>
    <message>
        <source>Time is read from {time}, and global radiation from {column}.</source>
        <translation>Die Zeit wird aus {time} gelesen, die Globalstrahlung aus {column}.</translation>
    </message>
    <message>
        <source>Time is read from {time}. Global radiation is the sum of the direct radiation in {direct} and the diffuse radiation in {diffuse}.</source>
        <translation>Die Zeit wird aus {time} gelesen. Die Globalstrahlung ist die Summe der Direktstrahlung in {direct} und der Diffusstrahlung in {diffuse}.</translation>
    </message>
    <message>
        <source>Time is read from {time}. No column is named like global radiation.</source>
        <translation>Die Zeit wird aus {time} gelesen. Keine Spalte ist wie Globalstrahlung benannt.</translation>
    </message>
    <message>
        <source>Also read: {columns}.</source>
        <translation>Außerdem gelesen: {columns}.</translation>
    </message>
    <message>
        <source>No global radiation is found, and {column} is only a part of it: set both STATION_DIRECT_COLUMN and STATION_DIFFUSE_COLUMN, or set STATION_COLUMN.</source>
        <translation>Es wurde keine Globalstrahlung gefunden, und {column} ist nur ein Teil davon: Setzen Sie STATION_DIRECT_COLUMN und STATION_DIFFUSE_COLUMN, oder setzen Sie STATION_COLUMN.</translation>
    </message>
    <message>
        <source>STATION_DIRECT_COLUMN is not used: it needs a diffuse column, and an empty STATION_COLUMN.</source>
        <translation>STATION_DIRECT_COLUMN wird nicht verwendet: Dazu muss es eine Spalte mit Diffusstrahlung geben, und STATION_COLUMN muss leer sein.</translation>
    </message>
    <message>
        <source>The column {name} is not named as a vapour pressure, a dew point, or a relative humidity beside one air temperature: rename it, or clear STATION_HUMIDITY_COLUMN.</source>
        <translation>Der Name der Spalte {name} bezeichnet weder einen Dampfdruck noch einen Taupunkt noch eine relative Feuchte neben genau einer Lufttemperatur: Benennen Sie sie um oder leeren Sie STATION_HUMIDITY_COLUMN.</translation>
    </message>
    <message>
        <source>No measured global radiation is found. Set ESTIMATE to estimate it from {columns}, or STATION_COLUMN to the column that holds it.</source>
        <translation>Es wurde keine gemessene Globalstrahlung gefunden. Setzen Sie ESTIMATE, um sie aus {columns} zu schätzen, oder STATION_COLUMN auf die Spalte, die sie enthält.</translation>
    </message>
    <message>
        <source>{column} does not seem to be the mean global radiation on the horizontal, but is used as that: check STATION_COLUMN.</source>
        <translation>{column} scheint nicht die mittlere Globalstrahlung auf der Horizontalen zu sein, wird aber dafür verwendet: Prüfen Sie STATION_COLUMN.</translation>
    </message>
    <message>
        <source>It is not clear which column holds global radiation on the horizontal: set STATION_COLUMN to one of {columns}.</source>
        <translation>Es ist unklar, welche Spalte die Globalstrahlung auf der Horizontalen enthält: Setzen Sie STATION_COLUMN auf eine von {columns}.</translation>
    </message>
    <message>
        <source>{column} is the only column that can be global radiation, and is taken as such; STATION_COLUMN confirms or changes that.</source>
        <translation>{column} ist die einzige Spalte, die Globalstrahlung sein kann, und wird als solche verwendet; STATION_COLUMN bestätigt oder ändert das.</translation>
    </message>
    <message>
        <source>A second header has {other} in place of {column}: split the file there.</source>
        <translation>Eine zweite Kopfzeile hat {other} anstelle von {column}: Teilen Sie die Datei dort.</translation>
    </message>
    <message>
        <source>Values of {column} with a flag, such as {example}, are taken as they are: {count}.</source>
        <translation>Werte von {column} mit einem Kennzeichen, etwa {example}, werden unverändert übernommen: {count}.</translation>
    </message>
    <message>
        <source>Cells of {column} that are not numbers, such as {example}, count as missing: {count}.</source>
        <translation>Zellen von {column}, die keine Zahlen sind, etwa {example}, gelten als fehlend: {count}.</translation>
    </message>
    <message>
        <source>The table holds the stations {stations}: set STATION_ID to one of them.</source>
        <translation>Die Tabelle enthält die Stationen {stations}: Setzen Sie STATION_ID auf eine davon.</translation>
    </message>
    <message>
        <source>{name} holds no table of dates and numbers: give STATION a text, CSV, EPW or xlsx file with a header row and at least one record.</source>
        <translation>{name} enthält keine Tabelle mit Datumsangaben und Zahlen: Geben Sie für STATION eine Text-, CSV-, EPW- oder xlsx-Datei mit Kopfzeile und mindestens einem Datensatz an.</translation>
    </message>
    <message>
        <source>The station file {name} cannot be read ({reason}): check STATION.</source>
        <translation>Die Stationsdatei {name} kann nicht gelesen werden ({reason}): Prüfen Sie STATION.</translation>
    </message>
    <message>
        <source>The workbook has tables on the sheets {sheets}: set STATION_ID to one.</source>
        <translation>Die Arbeitsmappe hat Tabellen auf den Blättern {sheets}: Setzen Sie STATION_ID auf eines davon.</translation>
    </message>
    <message>
        <source>{name} holds the tables {members}: set STATION_ID to a name, or to a part of one.</source>
        <translation>{name} enthält die Tabellen {members}: Setzen Sie STATION_ID auf einen Namen oder einen Teil davon.</translation>
    </message>
    <message>
        <source>No column holds full dates: set STATION_DATE_COLUMN to one of {columns}.</source>
        <translation>Keine Spalte enthält vollständige Datumsangaben: Setzen Sie STATION_DATE_COLUMN auf eine von {columns}.</translation>
    </message>
    <message>
        <source>Dates such as {example} do not show whether the day, the month or the year comes first: set STATION_DATE_ORDER.</source>
        <translation>Datumsangaben wie {example} zeigen nicht, ob Tag, Monat oder Jahr zuerst steht: Setzen Sie STATION_DATE_ORDER.</translation>
    </message>
    <message>
        <source>Order of dates: {order}.</source>
        <translation>Reihenfolge im Datum: {order}.</translation>
    </message>
    <message>
        <source>Where the radiation on flat ground comes from.</source>
        <translation>Woher die Strahlung auf ebenem Boden stammt.</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>Himmel</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>This is set, but does not go with the other choices.</source>
        <translation>Dies ist gesetzt, passt aber nicht zur übrigen Auswahl.</translation>
    </message>
    <message>
        <source>{title} (changed: {count})</source>
        <translation>{title} (geändert: {count})</translation>
    </message>
    <message>
        <source>a record every {minutes:g} min</source>
        <translation>ein Datensatz alle {minutes:g} min</translation>
    </message>
    <message>
        <source>no location</source>
        <translation>kein Standort</translation>
    </message>
    <message>
        <source>days with gaps: {count}</source>
        <translation>Tage mit Lücken: {count}</translation>
    </message>
    <message>
        <source>{unit}, as the file states</source>
        <translation>{unit}, laut Datei</translation>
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
        <translation>{value:.2f}° O</translation>
    </message>
    <message>
        <source>{value:.2f}° W</source>
        <translation>{value:.2f}° W</translation>
    </message>
</context>
</TS>
