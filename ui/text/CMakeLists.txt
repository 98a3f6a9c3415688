add_library(glassplan_text INTERFACE)
target_include_directories(glassplan_text INTERFACE .)
target_link_libraries(glassplan_text INTERFACE glassplan_model Qt6::Core)
