glassplan_library(glassplan_document . glassplan_drawing)
set_target_properties(glassplan_document PROPERTIES AUTOMOC ON)
target_precompile_headers(glassplan_document PRIVATE
    <QAbstractTableModel> <QCoreApplication> <QProcess> <QTimer> <QUndoStack> <filesystem>)
glassplan_light_optimisation(glassplan_document)
target_link_libraries(glassplan_document PUBLIC glassplan_layout)
