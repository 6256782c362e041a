<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-made translation, not reviewed by a native speaker. Corrections are welcome. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>SlopeRadiation</name>
    <message>
        <source>The run was cancelled, and nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
