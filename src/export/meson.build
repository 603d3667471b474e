export_dep = teach_dep
