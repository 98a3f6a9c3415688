<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>glassplan::ImportDialog</name>
    <message numerus="yes">
        <source>%n size(s), total quantity %1</source>
        <translation>
            <numerusform>%n size, total quantity %1</numerusform>
            <numerusform>%n sizes, total quantity %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Answer %n question(s) above. If no choice is right, mend the sheet.</source>
        <translation>
            <numerusform>Answer %n question above. If no choice is right, mend the sheet.</numerusform>
            <numerusform>Answer %n questions above. If no choice is right, mend the sheet.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>glassplan::ImportPreview</name>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n period</numerusform>
            <numerusform>%n periods</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>glassplan::JobTableModel</name>
    <message numerus="yes">
        <source>%n panel(s) from one substrate %1</source>
        <translation>
            <numerusform>%n panel from one substrate %1</numerusform>
            <numerusform>%n panels from one substrate %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>glassplan::Notice</name>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>… and %n more.</numerusform>
            <numerusform>… and %n more.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>glassplan::OrderEditor</name>
    <message numerus="yes">
        <source>Change the quantity of %n selected panel(s) by this percentage:</source>
        <translation>
            <numerusform>Change the quantity of %n selected panel by this percentage:</numerusform>
            <numerusform>Change the quantity of %n selected panels by this percentage:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>glassplan::ProjectFiles</name>
    <message numerus="yes">
        <source>Imported %n size(s).</source>
        <translation>
            <numerusform>Imported %n size.</numerusform>
            <numerusform>Imported %n sizes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>glassplan::WelcomePage</name>
    <message numerus="yes">
        <source>%1 in %n size(s)</source>
        <translation>
            <numerusform>%1 in %n size</numerusform>
            <numerusform>%1 in %n sizes</numerusform>
        </translation>
    </message>
</context>
</TS>
