include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATADIR})
set(docs ${data}/doc/glassplan)

install(TARGETS glassplan glassplan-cli COMPONENT desktop)
install(FILES glassplan.desktop DESTINATION ${data}/applications COMPONENT desktop)
install(FILES glassplan.xml DESTINATION ${data}/mime/packages COMPONENT desktop)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/glassplan.svg DESTINATION ${data}/icons/hicolor/scalable/apps
    COMPONENT desktop)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples DESTINATION ${data}/glassplan COMPONENT desktop)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${docs} COMPONENT desktop)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${docs} COMPONENT desktop)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Glassplan developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

set(CPACK_DEBIAN_DESKTOP_PACKAGE_NAME glassplan)
set(CPACK_DEBIAN_DESKTOP_DESCRIPTION "The planner's window and the command-line engine.")
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_DESKTOP_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_DESKTOP_PACKAGE_RECOMMENDS "fonts-wqy-microhei | fonts-noto-cjk")

# A package of its own, so that a planner's desktop does not have to install MPI.
if(TARGET glassplan-cluster)
    install(TARGETS glassplan-cluster COMPONENT cluster)
    set(CPACK_DEBIAN_CLUSTER_PACKAGE_NAME glassplan-cluster)
    set(CPACK_DEBIAN_CLUSTER_DESCRIPTION "The engine for several machines, over MPI.")
    set(CPACK_DEBIAN_CLUSTER_PACKAGE_DEPENDS openmpi-bin)
endif()

include(CPack)
