#include "orderheading.h"

#include "textencoding.h"
#include "textfolding.h"
#include "writtennumber.h"

#include <algorithm>
#include <functional>

namespace glassplan {

namespace {

struct Meaning
{
    ColumnRole role;
    int rank;
    std::string_view words;
};

constexpr std::string_view lengthWords = "length len l long 長 长 長度 长度 長邊 长边 長さ länge laenge 길이 "
                                         "lenght lengh longueur largo lunghezza comprimento";

// Where a heading has words of several rows, as "order qty" and "panel width" do, the first row counts.
constexpr std::array meanings{
    Meaning{ColumnRole::Yield, 3, "yield 良率 良品率 歩留 歩留まり 수율"},
    Meaning{ColumnRole::Rotate, 3, "rotate rotation rotatable 旋轉 旋转 轉向 转向 回転"},
    Meaning{ColumnRole::MaxSurplus, 3, "surplus 超產 超产 餘量 余量"},
    Meaning{ColumnRole::Quantity, 4,
            "quantity quantities qty qnty quan 數量 数量 片數 片数 件數 件数 需求量 訂購量 订购量 訂貨量 订货量 訂單量 "
            "订单量 "
            "需求數 需求数 訂購數 订购数 訂單數 订单数 塊數 块数 枚数 個數 个数 個数 注文数 発注数 受注数 수량 menge "
            "anzahl stückzahl quantité cantidad quantità quantidade quanity quantiy qantity quantitiy"},
    Meaning{ColumnRole::Width, 3, lengthWords},
    Meaning{ColumnRole::Width, 3,
            "width wide wid breadth w 寬 宽 寬度 宽度 幅 横 橫 横幅 breite 가로 폭 "
            "widht witdh horizontal 水平 闊 阔 largeur ancho larghezza largura"},
    Meaning{ColumnRole::Height, 3,
            "height high hgt ht h short 高 高度 短邊 短边 高さ 縦 縱 纵 höhe hoehe 세로 높이 "
            "heigth hieght hight hauteur alto altezza altura"},
    Meaning{ColumnRole::Height, 3, "vertical v 垂直"},
    Meaning{ColumnRole::Height, 2, "depth"},
    Meaning{ColumnRole::Width, 1, "x"},
    Meaning{ColumnRole::Height, 1, "y"},
    Meaning{ColumnRole::Size, 3,
            "size sizes dimension dimensions dim dims outline format spec specification 尺寸 大小 規格 规格 外形 寸法 "
            "サイズ "
            "크기 größe maße measurement measurements"},
    Meaning{ColumnRole::Quantity, 4, "demand count pcs pieces stück copies 需求 訂購 订购 數目 数目"},
    Meaning{ColumnRole::Name, 5, "name nom nombre nome désignation 品名 名稱 名称 名 품명"},
    Meaning{ColumnRole::Name, 4, "model 型號 型号 機種 机种 機型 机型 型番 모델 modell"},
    Meaning{
        ColumnRole::Name, 3,
        "product part sku article pn 產品 产品 料號 料号 品號 品号 品番 品項 品项 品目 製品 物料 商品 produkt artikel"},
    Meaning{ColumnRole::Quantity, 2, "ordered volume required requirement requirements needed forecast 數 数 量"},
    Meaning{ColumnRole::Name, 2, "panel item description label type 面板 項目 项目 パネル bezeichnung"},
    Meaning{ColumnRole::Quantity, 1, "order orders amount units panels number 訂單 订单"},
    Meaning{ColumnRole::Name, 1, "id code 編號 编号 代碼 代码 代號 代号"},
    Meaning{ColumnRole::Unit, 3, "unit uom 單位 单位 単位"},
};

// These change nothing, so a heading with them ranks as one without.
constexpr std::string_view fillers
    = "of the in no total cut glass side max maximum most may can allow allowed s 總 总 成品 "
      "切割 玻璃 可 可否 是否 允許 允许 最大 最多 上限";

// A heading with one of these is about something else: the substrate's width, the quantity in stock.
constexpr std::string_view otherSubjects
    = "substrate sheet mother border bezel edge gap active aa diagonal thickness pixel pixels resolution stock shipped "
      "delivered inventory price cost value date per carton box pallet pack business supplier file weight area lock "
      "locked "
      "lead min minimum usd ntd rmb eur 基板 母板 大板 邊框 边框 對角 对角 厚 像素 解析度 分辨率 庫存 库存 已 價 价 "
      "金額 金额 "
      "日期 每 包裝 包装 供應商 供应商 重量 面積 面积 禁止 不可 鎖定 锁定";

// With one of these, a quantity is not the one that is ordered.
constexpr std::string_view otherQuantities
    = "defect defects defective reject rejects rejected scrap scrapped ng loss lost broken returned cancelled canceled "
      "produced completed received wip 不良 報廢 报废 損耗 损耗 損失 损失 破損 破损 退貨 退货 取消 完成 在製 在制";

// The customer's demand is the quantity, but the customer's name is not the panel's.
constexpr std::string_view customerWords = "customer client 客戶 客户";

// What may stand beside the word for a rotation, a yield or a most surplus.
constexpr std::string_view besideRotate = "ok yes n 90 deg degrees 度 是 否 能";
constexpr std::string_view besideYield
    = "rate ratio factor percent pct expected estimated assumed planned target average "
      "avg process production line 率 預計 预计 預估 预估 預期 预期 目標 目标 平均 製程 制程";
constexpr std::string_view besideSurplus = "limit";

constexpr std::string_view foreignUnits = "px yd yard yards mil mils dm km nm m² m2 sqm kg boxes cartons pallets packs "
                                          "lots dozen dozens doz pairs 箱 打 包 寸";

constexpr std::string_view totalWords
    = "total totals totale totaal overall Σ subtotal subtotals sum summe gesamt 合計 合计 總計 总计 総計 "
      "小計 小计 共計 共计 總數 总数 總和 总和 總量 总量 "
      "加總 總共 总共 汇总 彙總 計 计 共 합계";

constexpr std::string_view statisticWords = "average avg mean count 平均 平均值 計數 计数";

constexpr std::string_view unitWords
    = "mm cm 毫米 公釐 公厘 公分 厘米 釐米 公尺 米 英吋 英寸 吋 微米 英尺 ミリ センチ インチ "
      "千片 萬片 万片 千件 萬件 万件 千個 千个 百萬 百万 千 仟 萬 万 百 片";

bool isKnown(std::string_view word)
{
    const auto listed = [&](std::string_view list) { return isListed(word, list); };
    return std::ranges::any_of(meanings, listed, &Meaning::words)
        || std::ranges::any_of(std::array{fillers, otherSubjects, otherQuantities, customerWords, besideYield,
                                          foreignUnits, totalWords, statisticWords, unitWords},
                               listed);
}

// Parts "widthmm", "lengthxwidth" and "orderqty".
void addLatinWords(std::string_view run, std::vector<std::string> &words)
{
    std::size_t size = run.size();
    if (!isKnown(run) && run.size() > 1) {
        const std::size_t times = run.find('x');
        if (times == 0 && isKnown(run.substr(1)))
            size = 1;
        else if (times != std::string_view::npos && isKnown(run.substr(0, times)))
            size = times;
        else if ((run.ends_with("mm") || run.ends_with("cm")) && isKnown(run.substr(0, run.size() - 2)))
            size -= 2;
        for (std::size_t first = 3; size == run.size() && first + 3 <= size; ++first) {
            if (isKnown(run.substr(0, first)) && isKnown(run.substr(first)))
                size = first;
        }
    }
    words.emplace_back(run.substr(0, size));
    if (size < run.size())
        addLatinWords(run.substr(size), words);
}

// Chinese has no spaces, so the longest known word is taken again and again. A character has three bytes.
void addEasternWords(std::string_view run, std::vector<std::string> &words)
{
    while (!run.empty()) {
        std::size_t size = std::min<std::size_t>(run.size(), 12);
        while (size > 3 && !isKnown(run.substr(0, size)))
            size -= 3;
        words.emplace_back(run.substr(0, size));
        run.remove_prefix(size);
    }
}

// "OrderQty" and "WidthMM" are two words each.
std::string withSpacedCapitals(std::string_view text)
{
    std::string spaced;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (at > 0 && text[at] >= 'A' && text[at] <= 'Z' && text[at - 1] >= 'a' && text[at - 1] <= 'z')
            spaced += ' ';
        spaced += text[at];
    }
    return spaced;
}

bool isNumeral(const std::string &word)
{
    return isDigit(word.front());
}

// Moves the units from the words into the heading.
void takeUnits(std::vector<std::string> &words, Heading &heading)
{
    std::vector<std::string> others;
    std::int64_t factor = 1; // the 10 of "10k" and of "×10 pcs"
    for (std::size_t index = 0; index < words.size(); ++index) {
        const std::string &word = words[index];
        const bool isLast = index + 1 == words.size();
        const bool afterTimes = index > 0 && words[index - 1] == "x";
        const bool beforeUnit = !isLast && (countUnitOf(words[index + 1]) || lengthUnitOf(words[index + 1]));
        if (isListed(word, "10 100 10000") && (afterTimes || beforeUnit)) {
            factor = parseWhole(word);
        } else if (isNumeral(word) && beforeUnit && !countUnitOf(word)) {
            heading.foreignUnit = word + " " + words[index + 1];
        } else if (lengthUnitOf(word) && (word != "in" || isLast)) {
            heading.lengthUnit = lengthUnitOf(word);
        } else if (countUnitOf(word).value_or(1) > 1) {
            heading.countUnit = countUnitOf(word);
        } else if (isListed(word, foreignUnits)) {
            heading.foreignUnit = word;
        } else if (word != "x" || isLast || !isNumeral(words[index + 1])) {
            others.push_back(word);
        }
    }
    if (factor > 1) {
        heading.countUnit = heading.countUnit.value_or(1) * factor;
        heading.foreignUnit = heading.lengthUnit ? "×" + std::to_string(factor) : heading.foreignUnit;
    }
    words = std::move(others);
}

const Meaning *meaningOf(const std::string &word)
{
    const auto found
        = std::ranges::find_if(meanings, [&](const Meaning &entry) { return isListed(word, entry.words); });
    return found == meanings.end() ? nullptr : &*found;
}

bool isOptional(ColumnRole role)
{
    return role == ColumnRole::Rotate || role == ColumnRole::Yield || role == ColumnRole::MaxSurplus;
}

// One more word can reverse an optional column, as in "Fixed rotation" and "Yield loss". So all must be known.
bool isBeyondDoubt(ColumnRole role, const std::vector<std::string> &words)
{
    if (role == ColumnRole::Rotate && mentions(words, "no") && !mentions(words, "yes"))
        return false;
    // A plain "Surplus" is what some plan made, and no limit.
    if (role == ColumnRole::MaxSurplus
        && !mentions(words, "max maximum most limit allow allowed 可 允許 允许 最大 最多 上限"))
        return false;
    const std::string_view beside = role == ColumnRole::Rotate ? besideRotate
        : role == ColumnRole::Yield                            ? besideYield
                                                               : besideSurplus;
    return std::ranges::all_of(words, [&](const std::string &word) {
        return meaningOf(word) || countUnitOf(word) || isListed(word, fillers) || isListed(word, beside);
    });
}

// Whether the other words turn a heading away from its meaning, as in "Scrap qty" and "Customer name".
bool isQualifiedAway(const Meaning &meaning, const std::vector<std::string> &words, bool inPercent)
{
    if (inPercent && meaning.role != ColumnRole::Yield)
        return true;
    if (isOptional(meaning.role))
        return !isBeyondDoubt(meaning.role, words);
    if (meaning.role == ColumnRole::Quantity && mentions(words, otherQuantities))
        return true;
    return mentions(words, customerWords) && (meaning.role != ColumnRole::Quantity || meaning.rank < 3);
}

} // namespace

std::vector<std::string> wordsOf(std::string_view heading)
{
    std::string text = folded(heading);
    if (!isKnown(text))
        text = folded(withSpacedCapitals(heading));
    constexpr std::array<std::pair<std::string_view, std::string_view>, 12> spellings{{{"q'ty", "qty"},
                                                                                       {"p/n", "pn"},
                                                                                       {"m/m", "mm"},
                                                                                       {"1,000", "1000"},
                                                                                       {"1.000", "1000"},
                                                                                       {"1 000", "1000"},
                                                                                       {"10,000", "10000"},
                                                                                       {"000s", "000"},
                                                                                       {"\"", " inch "},
                                                                                       {"(in)", " inch "},
                                                                                       {"(in.)", " inch "},
                                                                                       {"m2", "m²"}}};
    for (const auto &[from, to] : spellings) {
        if (const std::size_t at = text.find(from); at != std::string::npos)
            text.replace(at, from.size(), to);
    }
    enum class Script { None, Latin, Digits, Eastern };
    std::vector<std::string> words;
    std::string run;
    Script script = Script::None;
    text += ' ';
    for (std::string_view rest = text; !rest.empty();) {
        const char32_t character = takeCharacter(rest).value_or(U' ');
        Script next = character >= '0' && character <= '9' ? Script::Digits : Script::None;
        if ((character >= 'a' && character <= 'z') || (character > 0xB0 && character < 0x2000))
            next = Script::Latin;
        else if (character >= 0x3040 && character <= 0xFFFF)
            next = Script::Eastern;
        // "數 量" is spaced out for its looks.
        if (character == ' ' && script == Script::Eastern && !rest.empty())
            continue;
        if (next != script && script != Script::None)
            (script == Script::Eastern ? addEasternWords : addLatinWords)(run, words);
        if (next != script)
            run.clear();
        script = next;
        appendCharacter(run, character);
    }
    return words;
}

bool mentions(const std::vector<std::string> &words, std::string_view list)
{
    return std::ranges::any_of(words, [&](const std::string &word) { return isListed(word, list); });
}

Heading headingOf(std::string_view text)
{
    Heading heading;
    if (text.empty() || text.size() > 100 || std::ranges::all_of(text, isDigit))
        return heading;
    std::vector<std::string> words = wordsOf(text);
    takeUnits(words, heading);
    // In "Long edge" the edge is a side, and not the substrate's margin.
    if (mentions(words, "long short"))
        std::erase(words, "edge");
    std::vector<const Meaning *> found;
    int unknownWords = 0;
    bool hasOtherSubject = false;
    for (const std::string &word : words) {
        hasOtherSubject |= isListed(word, otherSubjects)
            && !(word == "per" && isListed(words.back(), "day week month quarter year"));
        if (const Meaning *meaning = meaningOf(word))
            found.push_back(meaning);
        else if (!isListed(word, fillers) && !countUnitOf(word))
            ++unknownWords;
    }
    if (found.empty() || unknownWords > 3)
        return heading;
    const Meaning *meaning = std::ranges::min(found);
    if (hasOtherSubject || isQualifiedAway(*meaning, words, folded(text).find('%') != std::string::npos)) {
        heading.resembles = isOptional(meaning->role) ? meaning->role : ColumnRole::Unused;
        return heading;
    }
    // "Order no." and "panel number" count nothing, while "no. of panels" does.
    const bool numbering
        = meaning->rank <= 2 && mentions(words, "no number id code 編號 编号 號 号") && words.size() > 1;
    if (numbering && mentions(words, "order 訂單 订单") && !mentions(words, "of"))
        return heading;
    if (numbering && mentions(words, "of"))
        meaning = meaningOf("count");
    heading.role = meaning->role;
    heading.rank = 2 * meaning->rank - (unknownWords > 0 ? 1 : 0);
    heading.isLength = meaning->words == lengthWords;
    const auto namesSide = [](const Meaning *other) { return other->rank > 1 && isSide(other->role); };
    std::erase_if(found, std::not_fn(namesSide));
    if (namesSide(meaning) && found.front() != found.back()) {
        heading.role = ColumnRole::Size;
        heading.firstSide = found.front()->role;
        heading.isLength = found.front()->words == lengthWords;
        heading.reversed = found.front() > found.back();
    }
    return heading;
}

bool isOnlyUnit(std::string_view text)
{
    Heading heading;
    std::vector<std::string> words = wordsOf(text);
    if (words.empty() || scanNumber(text))
        return false;
    takeUnits(words, heading);
    return std::ranges::all_of(words, [](const std::string &word) { return countUnitOf(word) || word == "in"; });
}

TotalLabel totalLabelOf(std::string_view text)
{
    if (text.size() > 100 || std::ranges::all_of(text, isDigit))
        return TotalLabel::None;
    std::vector<std::string> words = wordsOf(text);
    if (words.size() == 1 && mentions(words, statisticWords))
        return TotalLabel::Statistic;
    if (words.size() == 2 && isNumeral(words[0]) && isListed(words[1], "items sizes models lines rows"))
        return TotalLabel::Partly;
    if (std::erase_if(words, [](const std::string &word) { return isListed(word, totalWords); }) == 0)
        return TotalLabel::None;
    const bool bare = std::ranges::all_of(words, [](const std::string &word) { return isListed(word, "grand sub"); });
    return bare ? TotalLabel::Wholly : TotalLabel::Partly;
}

} // namespace glassplan
