/* Grades for scripts and spreadsheets, with the same keys in both. */
#pragma once

#include "teach/exercises/grading.h"

/* @grades holds ReinsGrades. No cell of the CSV can be taken for a formula. */
GString *reins_grades_csv(const GPtrArray *grades);
GString *reins_grades_json(const GPtrArray *grades);
