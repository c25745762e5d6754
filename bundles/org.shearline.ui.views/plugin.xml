<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.shearline.ui.views" name="Shearline"/>
    <view id="org.shearline.ui.views.charts" name="Charts" category="org.shearline.ui.views"
        icon="icons/charts.svg" class="org.shearline.ui.views.parts.ChartsView"/>
    <view id="org.shearline.ui.views.results" name="Results" category="org.shearline.ui.views"
        icon="icons/results.svg" class="org.shearline.ui.views.parts.ResultsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.shearline.ui.views.exportResults" name="Export Results..."
        description="Write the results of the shown study as XLSX, CSV or JSON"
        defaultHandler="org.shearline.ui.views.export.ExportResultsHandler"/>
    <command id="org.shearline.ui.views.exportReport" name="Export Report..."
        description="Write the project's studies as one HTML report"
        defaultHandler="org.shearline.ui.views.export.ExportReportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.shearline.ui.views.exportResults" icon="icons/export.svg"/>
    <image commandId="org.shearline.ui.views.exportReport" icon="icons/report.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=export">
      <command commandId="org.shearline.ui.views.exportResults" mnemonic="R"/>
      <command commandId="org.shearline.ui.views.exportReport" mnemonic="p"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.shearline.toolbar.data?endof=additions">
      <command commandId="org.shearline.ui.views.exportReport"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.shearline.ui.views.results">
      <command commandId="org.shearline.ui.views.exportResults"/>
    </menuContribution>
  </extension>
</plugin>
