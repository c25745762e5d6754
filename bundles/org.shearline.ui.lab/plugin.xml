<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.shearline.ui.lab.importTable" name="Import Tests"
        description="Add the rows of a CSV, TSV or XLSX table to a test series"
        defaultHandler="org.shearline.ui.lab.internal.table.ImportHandler"/>
    <command id="org.shearline.ui.lab.openSignal" name="Open Dynamometer Record"
        description="Find the mean forces of a record and add them to a test series"
        defaultHandler="org.shearline.ui.lab.internal.signal.SignalHandler"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.shearline.ui.lab.dataFile">
      <with variable="selection">
        <count value="1"/>
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IFile">
            <or>
              <test property="org.eclipse.core.resources.name" value="*.csv"/>
              <test property="org.eclipse.core.resources.name" value="*.tsv"/>
              <test property="org.eclipse.core.resources.name" value="*.txt"/>
              <test property="org.eclipse.core.resources.name" value="*.xlsx"/>
              <test property="org.eclipse.core.resources.name" value="*.lvm"/>
            </or>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import">
      <command commandId="org.shearline.ui.lab.importTable" label="Import Tests..." mnemonic="I"/>
      <command commandId="org.shearline.ui.lab.openSignal" label="Open Dynamometer Record..."
          mnemonic="D"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.shearline.ui.editor.series">
      <command commandId="org.shearline.ui.lab.importTable" label="Import..." mode="FORCE_TEXT"
          tooltip="Add the rows of a CSV, TSV or XLSX table"/>
      <command commandId="org.shearline.ui.lab.openSignal" label="Record..." mode="FORCE_TEXT"
          tooltip="Add the mean forces of a dynamometer record"/>
    </menuContribution>
    <menuContribution
        locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.shearline.ui.lab.importTable" label="Import as Tests...">
        <visibleWhen><reference definitionId="org.shearline.ui.lab.dataFile"/></visibleWhen>
      </command>
      <command commandId="org.shearline.ui.lab.openSignal" label="Open as Dynamometer Record...">
        <visibleWhen><reference definitionId="org.shearline.ui.lab.dataFile"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
