#include "files.h"
#include "planfile.h"
#include "random.h"
#include "testing.h"

#include <QTemporaryDir>
#include <QTest>

#include <fstream>
#include <sstream>
#include <thread>

#ifdef _WIN32
#include <windows.h>
#endif

using namespace glassplan;
using namespace glassplan::testing;
namespace fs = std::filesystem;

#ifdef _WIN32
namespace {

std::wstring accessList(const fs::path &path)
{
    std::wstring bytes(2000, L'\0');
    DWORD length = 0;
    GetFileSecurityW(path.c_str(), DACL_SECURITY_INFORMATION, bytes.data(), 4000, &length);
    return bytes;
}

bool shareWithEveryone(const fs::path &path)
{
    std::array<DWORD, 100> everyone{};
    std::array<DWORD, 100> listBytes{};
    DWORD size = sizeof everyone;
    auto *list = reinterpret_cast<ACL *>(listBytes.data());
    SECURITY_DESCRIPTOR descriptor;
    return CreateWellKnownSid(WinWorldSid, nullptr, everyone.data(), &size)
        && InitializeAcl(list, sizeof listBytes, ACL_REVISION)
        && AddAccessAllowedAce(list, ACL_REVISION, FILE_ALL_ACCESS, everyone.data())
        && InitializeSecurityDescriptor(&descriptor, SECURITY_DESCRIPTOR_REVISION)
        && SetSecurityDescriptorDacl(&descriptor, TRUE, list, FALSE)
        && SetFileSecurityW(path.c_str(), DACL_SECURITY_INFORMATION, &descriptor);
}

} // namespace
#endif

// Files that are written and read piece by piece, and how they take the place of older ones.
class TestLargeFiles : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void placementsComeBackAsTheyWentIn()
    {
        Random random(1);
        for (int round = 0; round < 200; ++round) {
            std::vector<Placement> plain;
            Placements packed;
            for (Placement next; plain.size() < 40; packed.append(plain.emplace_back(next))) {
                next.x = next.x + Length::fromMillimetres(random.chance(0.8) ? 5 : random.between(-9, 9));
                next.y = next.y + Length::fromMillimetres(random.chance(0.1) ? 3 : 0);
                next.panel += random.chance(0.1) ? 1U : 0U;
                next.rotated ^= random.chance(0.1);
            }
            QVERIFY(std::ranges::equal(packed, plain));
            QCOMPARE(packed.size(), plain.size());
            QVERIFY(packed[29] == plain[29] && packed.series().size() < plain.size());
        }
    }

    void aStreamedPlanIsReadWithoutHoldingItsPanelsAsValues()
    {
        Plan plan;
        plan.job = jobFromText(R"({"substrates": [{"width": 100, "height": 100}],
            "panels": [{"width": 1.5, "height": 2, "quantity": 1}]})");
        plan.job.panels[0].name = "\"a\"\n";
        Pattern &pattern = plan.patterns.emplace_back(Pattern{0, {}, 1, false, {}});
        for (int index = 0; index < 3000; ++index)
            pattern.placements.append(
                {0, Length::fromNanometres(index % 60 * 1'500'000), Length::fromMillimetres(index / 60 * 2)});
        QCOMPARE(pattern.placements.series().size(), 50U);

        const std::string text = toText(toJson(plan));
        std::istringstream stream(text);
        const Json json = parseJson(stream);
        QVERIFY(json.find("patterns")->items()[0].find("panels")->lazySource());
        QVERIFY(planFromJson(json) == plan);
        QCOMPARE(toText(json), text);
        QCOMPARE(toText(parseJson(text)), text);

        std::istringstream cutOff(text.substr(0, 5000));
        QCOMPARE(errorOf([&] { parseJson(cutOff); }), "byte 5001: The JSON ends too early. The file may be cut off.");
    }

    void aWriterThatFailsHalfWayLeavesNoTrace()
    {
        const fs::path path = fileWith("old");
        const auto failing = [](const TextSink &sink) {
            sink("half");
            throw Error(Message::verbatim("failed"));
        };
        QCOMPARE(errorOf([&] { writeFileAtomically(path, failing); }), "failed");
        QCOMPARE(readFile(path, 1), "old");
        QCOMPARE(QDir(m_folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    }

    // On Windows an open file cannot be replaced.
    void aSaveOutlastsAReaderThatHoldsTheFile()
    {
        const fs::path path = fileWith("old");
        std::ifstream scanner(path);
        const std::jthread release([&] {
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
            scanner.close();
        });
        QCOMPARE(errorOf([&] { writeFileAtomically(path, "new"); }), "");
        QCOMPARE(readFile(path, 1), "new");
    }

    void aSaveKeepsThePermissions()
    {
        const fs::path path = fileWith("old");
#ifdef _WIN32
        QVERIFY(shareWithEveryone(path));
        const std::wstring before = accessList(path);
        QVERIFY(before != accessList(fileWith("other", "other.json")));
        writeFileAtomically(path, "new");
        QVERIFY(accessList(path) == before);
#else
        const fs::perms shared = fs::perms::owner_read | fs::perms::owner_write | fs::perms::group_write;
        fs::permissions(path, shared);
        writeFileAtomically(path, "new");
        QVERIFY(fs::status(path).permissions() == shared);
#endif
    }

private:
    fs::path fileWith(const char *text, const char *name = "file.json") const
    {
        fs::path path = pathFromUtf8(m_folder.filePath(name).toStdString());
        writeFileAtomically(path, text);
        return path;
    }

    QTemporaryDir m_folder;
};

QTEST_APPLESS_MAIN(TestLargeFiles)
#include "tst_largefiles.moc"
