#include "systemfiles.h"

#ifdef _WIN32
#include <windows.h>

#include <aclapi.h>
#include <io.h>
#else
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace glassplan {

#ifdef _WIN32

File openFile(const std::filesystem::path &path, bool write)
{
    return File(_wfopen(path.c_str(), write ? L"wb" : L"rb"));
}

bool reachDisk(std::FILE *file)
{
    return _commit(_fileno(file)) == 0;
}

// ReplaceFile() would do this too, but one of its failures leaves neither file under the name.
void copyPermissions(const std::filesystem::path &from, const std::filesystem::path &to)
{
    PACL list = nullptr;
    PSECURITY_DESCRIPTOR descriptor = nullptr;
    if (GetNamedSecurityInfoW(from.c_str(), SE_FILE_OBJECT, DACL_SECURITY_INFORMATION, nullptr, nullptr, &list, nullptr,
                              &descriptor)
        != ERROR_SUCCESS)
        return;
    SECURITY_DESCRIPTOR_CONTROL control = 0;
    DWORD revision = 0;
    GetSecurityDescriptorControl(descriptor, &control, &revision);
    const SECURITY_INFORMATION inheritance = (control & SE_DACL_PROTECTED) != 0 ? PROTECTED_DACL_SECURITY_INFORMATION
                                                                                : UNPROTECTED_DACL_SECURITY_INFORMATION;
    std::wstring name = to.native();
    // No list at all would let everyone in.
    if (list)
        SetNamedSecurityInfoW(name.data(), SE_FILE_OBJECT, DACL_SECURITY_INFORMATION | inheritance, nullptr, nullptr,
                              list, nullptr);
    LocalFree(descriptor);
}

// A virus scanner or an indexer holds a new file open for a moment. The pauses add up to 2.5 s.
std::error_code replaceFile(const std::filesystem::path &from, const std::filesystem::path &to)
{
    constexpr DWORD longestPauseMilliseconds = 1280;
    for (DWORD pause = 10;; pause *= 2) {
        if (MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH))
            return {};
        const DWORD error = GetLastError();
        if (error != ERROR_ACCESS_DENIED && error != ERROR_SHARING_VIOLATION && error != ERROR_LOCK_VIOLATION)
            return {static_cast<int>(error), std::system_category()};
        if (pause > longestPauseMilliseconds)
            return std::make_error_code(std::errc::permission_denied);
        Sleep(pause);
    }
}

#else

File openFile(const std::filesystem::path &path, bool write)
{
    return File(std::fopen(path.c_str(), write ? "wb" : "rb"));
}

bool reachDisk(std::FILE *file)
{
    // Pipes and devices cannot be synchronised.
    return fsync(fileno(file)) == 0 || errno == EINVAL;
}

void copyPermissions(const std::filesystem::path &from, const std::filesystem::path &to)
{
    using Status = struct stat;
    Status status{};
    if (stat(from.c_str(), &status) != 0)
        return;
    // Only root may give a file away, but any member may keep its group.
    if (chown(to.c_str(), status.st_uid, status.st_gid) != 0)
        std::ignore = chown(to.c_str(), static_cast<uid_t>(-1), status.st_gid);
    std::ignore = chmod(to.c_str(), status.st_mode & ALLPERMS);
}

std::error_code replaceFile(const std::filesystem::path &from, const std::filesystem::path &to)
{
    std::error_code error;
    std::filesystem::rename(from, to, error);
    return error;
}

#endif

} // namespace glassplan
