// uchardet needs some hundreds of characters, and an order may have three. So each code page that can
// decode the file is scored by how usual its characters would be, and uchardet only adds a vote.

#include "encodingguess.h"

#include "words.h"

#include <uchardet.h>

#include <algorithm>
#include <memory>

namespace glassplan {

namespace {

// Characters that orders for display panels are full of.
constexpr std::u32string_view tradeCharacters
    = U"吋寸型品名號号料機机種种長长寬宽高度數数量尺規规格訂订單单需求合計计總总面板電电視视螢屏幕顯显示器筆笔手車车載"
      U"载"
      U"產产片玻璃基月年客戶户備备註注公分毫米厘英幅横縦番個个枚製発受文液晶款色黑白大中小新标標準准用×"
      U"インチパネルサイズテレビモニター인치품명수량가로세모델패널합계길이폭";

// Everyday characters of both Chinese scripts, and of Korean.
constexpr std::u32string_view everydayCharacters
    = U"的一是不了在人有我他這这们們來来上為为和國国地到以說说時时要就出會会可也你對对生能而子那得於于著着下自之過过"
      U"發发後后作裡里道行所然家事成方多經经法學学如都同現现當当沒没動动起看定天還还進进好部其些主樣样理心本前開开但"
      U"因只從从想實实日者意無无力它與与把十民第此已工使情明性知全三又關关點点正業业外將将兩两間间由問问很最重並并物"
      U"應应向頭头體体政美相見见被利什二等或己身果加西斯話话回特代內内信表化老給给世位次門门任常先海通教兒儿原東东聲"
      U"声提立及比員员解水真論论處处走義义各入幾几口認认條条平系氣气題题活更別别打女變变四神何安少報报才結结反目太再"
      U"感建務务做接必場场件管期市直德資资命山金指克許许統统區区保至隊队形社便空決决治展馬马科司五眼書书非則则聽听界"
      U"達达光放強强即像難难且權权思王象完設设式路記记南住告類类據据程北邊边張张該该交萬万取拉望術术領领共確确傳传師"
      U"师觀观清今切院讓让識识候帶带導导運运飛飞風风步改收根造言聯联持組组每濟济親亲極极林服快辦办議议往元士證证近失"
      U"轉转夫令布始存未遠远台臺影具羅罗字愛爱流連连調调深商算質质團团集百價价花華华城石級级整府離离亞亚請请技際际約"
      U"约復复線线似官火斷断精滿满支消越容照須须九增研寫写稱称企八功包史輕轻易早曾除裝装廣广究節节圖图六試试驗验醫医"
      U"療疗銷销舊旧急超薄厚窄框曲控創创友群京星索尼碩硕宏奇鴻鸿夏普甲乙丙丁批版庫库補补測测觸触亮藍蓝紅红綠绿灰銀银"
      U"七千低雙双廠厂貨货購购售桌戲戏競竞航儀仪錶다는의에하고을지기서리자사어대시한도정전스성상일부제화원보주장소용"
      U"니터텔레비노트북삼엘형액";

// The national standards put their commoner characters into blocks of their own.
struct CodeRange
{
    Encoding encoding;
    unsigned first;
    unsigned last;
    unsigned leastSecondByte;
    int score;
};

constexpr std::array codeRanges{
    CodeRange{Encoding::Big5, 0xA140, 0xA2FE, 0x40, 1},     CodeRange{Encoding::Big5, 0xA440, 0xC67E, 0x40, 4},
    CodeRange{Encoding::Big5, 0xC940, 0xF9D5, 0x40, -3},    CodeRange{Encoding::Gb18030, 0xA1A1, 0xA3FE, 0xA1, 1},
    CodeRange{Encoding::Gb18030, 0xB0A1, 0xD7FE, 0xA1, 5},  CodeRange{Encoding::Gb18030, 0xD8A1, 0xF7FE, 0xA1, -2},
    CodeRange{Encoding::ShiftJis, 0x8140, 0x829A, 0x40, 2}, CodeRange{Encoding::ShiftJis, 0x829F, 0x8396, 0x40, 6},
    CodeRange{Encoding::ShiftJis, 0x889F, 0x9872, 0x40, 5}, CodeRange{Encoding::ShiftJis, 0x989F, 0xEAA4, 0x40, -3},
    CodeRange{Encoding::Korean, 0xA1A1, 0xA3FE, 0xA1, 0},   CodeRange{Encoding::Korean, 0xB0A1, 0xC8FE, 0xA1, 4},
};
constexpr int rare = -6;

unsigned byteAt(std::string_view bytes, std::size_t at)
{
    return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : ' ';
}

bool isAsciiLetter(unsigned byte)
{
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

int doubleByteScore(std::string_view bytes, Encoding encoding)
{
    int score = 0;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        const unsigned lead = byteAt(bytes, at);
        if (lead <= 0x80) // GBK has its euro sign at 0x80.
            continue;
        if (encoding == Encoding::ShiftJis && lead >= 0xA0 && lead <= 0xDF) {
            score -= byteAt(bytes, at - 1) >= 0xA0 ? 0 : 2; // half-width katakana
            continue;
        }
        const unsigned second = byteAt(bytes, ++at);
        const auto range = std::ranges::find_if(codeRanges, [&, code = lead << 8 | second](const CodeRange &candidate) {
            return candidate.encoding == encoding && code >= candidate.first && code <= candidate.last
                && second >= candidate.leastSecondByte;
        });
        score += range == codeRanges.end() ? rare : range->score;
        if (isAsciiLetter(byteAt(bytes, at - 2)) && byteAt(bytes, at - 3) < 0x80 && isAsciiLetter(second))
            score -= 2; // This is more likely an accent inside a word.
    }
    return score;
}

// Accented letters stand among plain ones; Cyrillic letters stand among their own kind.
int singleByteScore(std::string_view bytes, Encoding encoding)
{
    constexpr std::string_view usualSigns = "\x80\x92\x93\x94\x96\x97\xA0\xAE\xB0\xB2\xB5\xBD";
    int score = 0;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        const unsigned byte = byteAt(bytes, at);
        if (byte < 0x80)
            continue;
        const unsigned before = byteAt(bytes, at - 1);
        const unsigned after = byteAt(bytes, at + 1);
        const bool amongPlain = isAsciiLetter(before) || isAsciiLetter(after);
        const bool alone = before < 0x80 && after < 0x80;
        if (byte < 0xC0)
            score += alone && usualSigns.find(bytes[at]) != std::string_view::npos ? 2 : -3;
        else if (encoding == Encoding::Windows1252)
            score += amongPlain ? (alone || byte >= 0xDF ? 3 : 0) : alone ? 0 : -2;
        else
            score += amongPlain || alone || (byte < 0xE0 && before >= 0xC0) ? -2 : 2;
    }
    return score;
}

int vocabularyScore(std::string_view text, Encoding encoding)
{
    const WordList words = wordsOf(text);
    int score = 0;
    for (char32_t before = U' '; !text.empty();) {
        const char32_t character = takeCharacter(text).value_or(U'?');
        // In windows-1252 the byte of × also starts many a Chinese character.
        const bool stray = encoding == Encoding::Windows1252 && (before > 0xA0 || byteAt(text, 0) > 0xC2);
        if (character > 0x7F && !stray && tradeCharacters.find(character) != std::u32string_view::npos)
            score += 8;
        else if (character > 0x3000 && everydayCharacters.find(character) != std::u32string_view::npos)
            score += 5;
        before = character;
    }
    // A wrong code page next to never spells a whole word of an order.
    for (const std::string &word : words)
        score += word.size() >= 6 && (word.front() & 0x80) != 0 && isKnown(word) ? 16 : 0;
    return score;
}

std::optional<Encoding> uchardetsVote(std::string_view bytes)
{
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
    uchardet_data_end(detector.get());
    const std::string_view name = uchardet_get_charset(detector.get());
    try {
        return name == "UHC" ? Encoding::Korean : parseEncoding(name);
    } catch (const Error &) {
        return std::nullopt;
    }
}

// The lines that tell encodings apart, up to a size that is quick to score.
std::string sampleOf(std::string_view bytes)
{
    std::string sample;
    while (!bytes.empty() && sample.size() < 16384) {
        const std::string_view line = bytes.substr(0, std::min(bytes.find_first_of("\r\n"), bytes.size() - 1) + 1);
        if (std::ranges::any_of(line, [](char byte) { return (byte & 0x80) != 0; }))
            sample += line;
        bytes.remove_prefix(line.size());
    }
    return sample;
}

std::optional<Encoding> likeliestCodePage(std::string_view bytes)
{
    const std::string sample = sampleOf(bytes);
    const std::optional<Encoding> vote = uchardetsVote(sample);
    std::optional<Encoding> best;
    int bestScore = 0;
    for (const Encoding encoding : {Encoding::Big5, Encoding::Gb18030, Encoding::ShiftJis, Encoding::Windows1252,
                                    Encoding::Korean, Encoding::Windows1251}) {
        const std::optional<std::string> text = decoded(sample, encoding);
        if (!text)
            continue;
        const bool singleByte = encoding == Encoding::Windows1252 || encoding == Encoding::Windows1251;
        int score
            = (singleByte ? singleByteScore : doubleByteScore)(sample, encoding) + vocabularyScore(*text, encoding);
        if (vote == encoding)
            score += std::abs(score) / 3;
        if (!best || score > bestScore) {
            best = encoding;
            bestScore = score;
        }
    }
    return best;
}

struct Utf8Counts
{
    std::int64_t validBeyondAscii = 0;
    std::int64_t broken = 0;
    std::int64_t firstBrokenLine = 1;
};

Utf8Counts utf8CountsOf(std::string_view bytes)
{
    Utf8Counts counts;
    while (!bytes.empty()) {
        const std::optional<char32_t> character = takeCharacter(bytes);
        if (!character)
            ++counts.broken;
        else if (*character > 0x7F)
            ++counts.validBeyondAscii;
        else if (*character == '\n' && counts.broken == 0)
            ++counts.firstBrokenLine;
    }
    return counts;
}

} // namespace

DecodedText decodeText(std::string_view bytes, std::optional<Encoding> encoding)
{
    // A byte-order mark knows better than "UTF-16" does.
    if (!encoding || (encoding == Encoding::Utf16Le && markedEncoding(bytes) == Encoding::Utf16Be))
        encoding = markedEncoding(bytes);
    const Utf8Counts counts = utf8CountsOf(bytes);
    const bool guessed = !encoding && counts.broken > 0
        && (counts.validBeyondAscii < 3 || counts.validBeyondAscii < 2 * counts.broken);
    const Encoding chosen = (guessed ? likeliestCodePage(bytes) : encoding).value_or(Encoding::Utf8);
    if (std::optional<std::string> text = decoded(bytes, chosen))
        return {std::move(*text), chosen, guessed};
    if (chosen == Encoding::Utf8) {
        throw EncodingError(
            Message("encoding.broken-line",
                    "Line %1 has bytes that are not UTF-8. Retype the line, or choose the file's encoding.")
                .arg(counts.firstBrokenLine));
    }
    throw EncodingError(Message("encoding.wrong", "The file is not %1 text, or it is cut off. Choose its encoding.")
                            .arg(encodingName(chosen)));
}

} // namespace glassplan
