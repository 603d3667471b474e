<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/reins/Reins">
    <file preprocess="xml-stripblanks">import.ui</file>
    <file preprocess="xml-stripblanks">import-summary.ui</file>
  </gresource>
</gresources>
