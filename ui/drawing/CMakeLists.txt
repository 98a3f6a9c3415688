glassplan_library(glassplan_drawing . glassplan_text glassplan_translations glassplan_io Qt6::Gui)
target_precompile_headers(glassplan_drawing PRIVATE <QCoreApplication> <QPainter> <QPainterPath> <functional> <map>)
glassplan_light_optimisation(glassplan_drawing)

# Debian's own Python is the one that has ezdxf and openpyxl.
if(GLASSPLAN_TESTS AND NOT CMAKE_CROSSCOMPILING)
    enable_testing()
    add_test(NAME exports
        COMMAND /usr/bin/python3 ${PROJECT_SOURCE_DIR}/tests/ui/drawing/check_exports.py $<TARGET_FILE:glassplan-cli>)
endif()
