<linker>
  <!-- Saved games name these classes, and no code need create them. -->
  <assembly fullname="Skirmish.Rules" preserve="all" />
</linker>
