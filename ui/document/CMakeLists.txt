glassplan_library(glassplan_document . glassplan_io glassplan_text Qt6::Gui)
set_target_properties(glassplan_document PROPERTIES AUTOMOC ON)
target_precompile_headers(glassplan_document PRIVATE
    <QAbstractTableModel> <QCoreApplication> <QProcess> <QTimer> <QUndoStack> <filesystem>)
glassplan_light_optimisation(glassplan_document)
target_link_libraries(glassplan_document PRIVATE glassplan_layout)
