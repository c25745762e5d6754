<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="shearline" label="Shearline"/>
  <feature id="org.shearline.core.feature"><category name="shearline"/></feature>
  <feature id="org.shearline.workbench.feature"><category name="shearline"/></feature>
  <feature id="org.shearline.sdk.feature"><category name="shearline"/></feature>
</site>
