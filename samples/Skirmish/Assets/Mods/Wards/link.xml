<linker>
  <!-- Nothing refers to a mod, so a build would strip it. -->
  <assembly fullname="Wards" preserve="all" />
</linker>
