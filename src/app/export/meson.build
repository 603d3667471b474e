app_sources += files('delivery.c', 'dialog.c', 'export.c', 'preview.c', 'target.c')
app_sources += gnome.compile_resources('export-resources', 'resources.gresource.xml',
  source_dir: ui_dir,
  c_name: 'reins_export',
)
