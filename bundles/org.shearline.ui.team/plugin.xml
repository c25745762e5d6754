<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <category id="org.shearline.ui.team" name="Team"/>
    <command id="org.shearline.ui.team.share" name="Share Project" categoryId="org.shearline.ui.team"
        description="Put the project under git and connect it to a shared folder or a server"
        defaultHandler="org.shearline.ui.team.ShareHandler"/>
    <command id="org.shearline.ui.team.clone" name="Clone Project" categoryId="org.shearline.ui.team"
        description="Copy a shared project into the workspace"
        defaultHandler="org.shearline.ui.team.CloneHandler"/>
    <command id="org.shearline.ui.team.changes" name="Changes and Commit" categoryId="org.shearline.ui.team"
        description="See what you have changed, and commit it"
        defaultHandler="org.shearline.ui.team.ChangesHandler"/>
    <command id="org.shearline.ui.team.pull" name="Pull" categoryId="org.shearline.ui.team"
        description="Take and merge your colleagues' commits"
        defaultHandler="org.shearline.ui.team.PullHandler"/>
    <command id="org.shearline.ui.team.push" name="Push" categoryId="org.shearline.ui.team"
        description="Send your commits"
        defaultHandler="org.shearline.ui.team.PushHandler"/>
    <command id="org.shearline.ui.team.history" name="History" categoryId="org.shearline.ui.team"
        description="See who changed what, and when"
        defaultHandler="org.shearline.ui.team.HistoryHandler"/>
    <command id="org.shearline.ui.team.compare" name="Compare Two Files" categoryId="org.shearline.ui.team"
        description="List what differs between two project files"
        defaultHandler="org.shearline.ui.team.CompareHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:team?after=share">
      <command commandId="org.shearline.ui.team.share" label="&amp;Share Project..."/>
      <command commandId="org.shearline.ui.team.clone" label="C&amp;lone Project..."/>
    </menuContribution>
    <menuContribution locationURI="menu:team?after=sync">
      <command commandId="org.shearline.ui.team.changes" label="&amp;Changes and Commit..."/>
      <command commandId="org.shearline.ui.team.pull" label="&amp;Pull"/>
      <command commandId="org.shearline.ui.team.push" label="P&amp;ush"/>
    </menuContribution>
    <menuContribution locationURI="menu:team?after=history">
      <command commandId="org.shearline.ui.team.history" label="&amp;History..."/>
      <command commandId="org.shearline.ui.team.compare" label="Compare &amp;Two Files..."/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <menu id="org.shearline.ui.team.popup" label="T&amp;eam">
        <command commandId="org.shearline.ui.team.share" label="&amp;Share Project..."/>
        <command commandId="org.shearline.ui.team.clone" label="C&amp;lone Project..."/>
        <command commandId="org.shearline.ui.team.changes" label="&amp;Changes and Commit..."/>
        <command commandId="org.shearline.ui.team.pull" label="&amp;Pull"/>
        <command commandId="org.shearline.ui.team.push" label="P&amp;ush"/>
        <command commandId="org.shearline.ui.team.history" label="&amp;History..."/>
        <command commandId="org.shearline.ui.team.compare" label="Compare &amp;Two Files..."/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
