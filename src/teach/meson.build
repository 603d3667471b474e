teach_dep = figure_dep
