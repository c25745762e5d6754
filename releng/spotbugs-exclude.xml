<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Written by the EMF generator. -->
  <Match>
    <Or>
      <Package name="org.shearline.model.impl"/>
      <Class name="~org\.shearline\.model\.util\.\w+(Switch|AdapterFactory)(\$.*)?"/>
      <Class name="~org\.shearline\.model\.\w+(Package|Factory)(\$.*)?"/>
    </Or>
  </Match>
  <!-- Widgets, EMF objects and large sample arrays are shared on purpose. The public API is held to the rule. -->
  <Match>
    <Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2,MS_EXPOSE_REP"/>
    <Not><Package name="~org\.shearline\.api(\..*)?"/></Not>
  </Match>
  <!-- Unit is immutable; SpotBugs takes Unit.append, which builds a string, for a setter. -->
  <Match>
    <Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2"/>
    <Field type="org.shearline.api.unit.Unit"/>
  </Match>
  <!-- Guards against finalizer attacks; our constructors refuse bad values by throwing. -->
  <Match><Bug pattern="CT_CONSTRUCTOR_THROW"/></Match>
  <!-- Files and output end lines with LF on every system, so that they compare equal. -->
  <Match><Bug pattern="VA_FORMAT_STRING_USES_NEWLINE"/></Match>
  <!-- Ending the process is the launcher's job. -->
  <Match><Bug pattern="DM_EXIT"/><Package name="org.shearline.launcher"/></Match>
  <!-- Nothing is serialised. -->
  <Match><Bug pattern="SE_BAD_FIELD,SE_COMPARATOR_SHOULD_BE_SERIALIZABLE,SE_TRANSIENT_FIELD_NOT_RESTORED"/></Match>
</FindBugsFilter>
