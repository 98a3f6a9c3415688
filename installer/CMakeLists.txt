# The window looks for its engine beside itself, so the two programs always go to one folder.
if(WIN32)
    add_subdirectory(windows)
else()
    add_subdirectory(linux)
endif()
