<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.shearline.workbench.internal.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.shearline.workbench.application" name="Shearline">
      <property name="appName" value="Shearline"/>
      <property name="aboutText"
          value="Shearline&#10;&#10;The mechanics of metal cutting: forces, contact lengths, friction, chip flow, and the section and roughness of the cut.&#10;&#10;Built on the Eclipse platform, EMF, SWTChart, Commons Math and JGit."/>
      <property name="aboutImage" value="icons/shearline128.png"/>
      <property name="windowImages"
          value="icons/shearline16.png,icons/shearline32.png,icons/shearline128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources"
          value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.shearline.workbench.perspective" name="Shearline"
        icon="icons/shearline16.png" class="org.shearline.workbench.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.shearline.workbench.perspective">
      <hiddenMenuItem id="org.eclipse.ui.edit.text.toMultiSelection"/>
      <hiddenMenuItem id="org.eclipse.ui.edit.text.toggleBlockSelectionMode"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.shearline.workbench.problems" name="Problems"
        icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.svg"
        class="org.shearline.workbench.internal.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerContentGenerator id="org.shearline.workbench.problems" name="Problems">
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.shearline.workbench.commands" name="Shearline"/>
    <command id="org.shearline.workbench.openFile" name="Open File..."
        description="Open a project file from any folder"
        categoryId="org.shearline.workbench.commands"
        defaultHandler="org.shearline.workbench.internal.OpenFileHandler"/>
    <command id="org.shearline.workbench.examples" name="Open Examples"
        description="Open the example projects, and put back any that were deleted"
        categoryId="org.shearline.workbench.commands"
        defaultHandler="org.shearline.workbench.internal.ExamplesHandler"/>
    <command id="org.shearline.workbench.solvers" name="Installed Solvers..."
        description="List the solvers, and the bundles that were refused"
        categoryId="org.shearline.workbench.commands"
        defaultHandler="org.shearline.workbench.internal.SolversHandler"/>
    <command id="org.shearline.workbench.addSolver" name="Add Solver Bundle..."
        description="Install a jar with a solver, an edge shape or a cutting law"
        categoryId="org.shearline.workbench.commands"
        defaultHandler="org.shearline.workbench.internal.AddSolverHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.shearline.workbench.openFile" icon="icons/open.svg"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.shearline.workbench.appearance" name="Appearance"
        class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
    <page id="org.shearline.workbench.keys" name="Keys"
        class="org.eclipse.ui.ExtensionFactory:newKeysPreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.shearline.workbench.openFile" sequence="M1+O"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" platform="gtk"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=open">
      <command commandId="org.shearline.workbench.openFile" mnemonic="O"/>
    </menuContribution>
    <menuContribution locationURI="menu:solvers?after=additions">
      <command commandId="org.shearline.workbench.solvers" mnemonic="I"/>
      <command commandId="org.shearline.workbench.addSolver" mnemonic="A"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=start">
      <command commandId="org.shearline.workbench.examples" mnemonic="E"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.shearline.toolbar.file?after=open">
      <command commandId="org.eclipse.ui.newWizard" id="org.shearline.newProject">
        <parameter name="newWizardId" value="org.shearline.ui.newProject"/>
      </command>
      <command commandId="org.shearline.workbench.openFile"/>
    </menuContribution>
  </extension>
  <!-- The platform's bundles bring much that only a programmer's IDE needs. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.shearline.workbench.ide" name="Programming tools">
      <enabledWhen>
        <systemTest property="shearline.ide" value="true"/>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.shearline.workbench.ide"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.wizards\.(new\.project|new\.file|import\.Preferences|export\.Preferences)"/>
    <activityPatternBinding activityId="org.shearline.workbench.ide"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.e4\.ui\.importer\.wizard"/>
    <activityPatternBinding activityId="org.shearline.workbench.ide"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.preferencePages\..*"/>
    <activityPatternBinding activityId="org.shearline.workbench.ide"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.views\.(BookmarkView|TaskList|AllMarkersView|ProblemView)"/>
    <activityPatternBinding activityId="org.shearline.workbench.ide"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.propertypages\.(project.*|resource\.filters)"/>
    <activityPatternBinding activityId="org.shearline.workbench.ide"
        pattern="org\.eclipse\.ui\.editors/.*(preferencePages|wizards).*"/>
    <activityPatternBinding activityId="org.shearline.workbench.ide"
        pattern="org\.eclipse\.ui\.navigator\.resources/org\.eclipse\.ui\.navigator\.resources\.(GotoActions|GoIntoActions|PortingActions|WorkManagementActionProvider|ShowInActionProvider|WorkingSetActions|FoldersAsProjectsActionProvider)"/>
    <activityPatternBinding activityId="org.shearline.workbench.ide"
        pattern="org\.eclipse\.ui\.views/.*"/>
    <activityPatternBinding activityId="org.shearline.workbench.ide"
        pattern="org\.eclipse\.(team\.ui|compare|ui\.console|ltk\.ui\.refactoring|equinox\.security\.ui|urischeme|equinox\.p2.*)/.*"/>
  </extension>
</plugin>
