<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/reins/Reins/teach">
    <file preprocess="xml-stripblanks">teach-gallery.ui</file>
    <file preprocess="xml-stripblanks">teach-page.ui</file>
    <file preprocess="xml-stripblanks">teach-view.ui</file>
  </gresource>
</gresources>
