<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.shearline.ui.project" name="Shearline project" file-extensions="shear"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.shearline.ui.editor" name="Project Editor" extensions="shear" default="true"
        icon="icons/project.svg"
        class="org.shearline.ui.internal.editor.ProjectEditor"
        contributorClass="org.shearline.ui.internal.editor.EditorContributor"
        matchingStrategy="org.shearline.ui.internal.editor.SameFileStrategy">
      <contentTypeBinding contentTypeId="org.shearline.ui.project"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.shearline.ui.wizards" name="Shearline"/>
    <wizard id="org.shearline.ui.newProject" name="Project" category="org.shearline.ui.wizards"
        icon="icons/project.svg" class="org.shearline.ui.internal.workbench.NewProjectWizard">
      <description>A file of materials, tools, regimes, measured tests and studies.</description>
    </wizard>
    <wizard id="org.shearline.ui.newLibrary" name="Library" category="org.shearline.ui.wizards"
        icon="icons/library.svg" class="org.shearline.ui.internal.workbench.NewLibraryWizard">
      <description>A file of materials and tools that several projects share.</description>
    </wizard>
  </extension>
  <extension id="problem" name="Project problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <attribute name="element"/>
    <attribute name="key"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.shearline.ui.internal.workbench.Startup"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.shearline.ui.preferences" name="Units"
        class="org.shearline.ui.internal.workbench.UnitsPage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.shearline.ui.toggleInch" name="Inch Units"
        description="Show values in inch or in metric units"
        defaultHandler="org.shearline.ui.internal.workbench.InchHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:window?after=additions">
      <command commandId="org.shearline.ui.toggleInch" style="toggle" mnemonic="I"/>
    </menuContribution>
  </extension>
</plugin>
