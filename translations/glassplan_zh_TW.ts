<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW">
<context>
    <name>Copying</name>
    <message>
        <source>Save Picture</source>
        <translation>儲存圖片</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG 圖片 (*.png)</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>檔案未寫入。</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>複製(&amp;C)</translation>
    </message>
    <message>
        <source>Copy &amp;Whole Table</source>
        <translation>複製整個表格(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Copy Picture</source>
        <translation>複製圖片(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Save Picture…</source>
        <translation>儲存圖片(&amp;S)…</translation>
    </message>
</context>
<context>
    <name>Failure</name>
    <message>
        <source>The job cannot be planned yet.</source>
        <translation>此工作還無法規劃。</translation>
    </message>
    <message>
        <source>The time limit is under Advanced.</source>
        <translation>時間上限可在「進階」中調整。</translation>
    </message>
</context>
<context>
    <name>Fields</name>
    <message>
        <source>Enter a number above zero.</source>
        <translation>請輸入大於零的數字。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>What the substrate is called. Type a generation, such as G8.5, to fill in its size.</source>
        <translation>基板的名稱。輸入世代（例如 G8.5）即可自動填入尺寸。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>寬</translation>
    </message>
    <message>
        <source>The whole substrate from left to right, edge included.</source>
        <translation>整片基板由左到右的長度，含留邊。</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高</translation>
    </message>
    <message>
        <source>The whole substrate from bottom to top, edge included.</source>
        <translation>整片基板由下到上的長度，含留邊。</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>留邊</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>The cost of one substrate, in any currency. With a cost of 1, plans are counted in substrates.</source>
        <translation>一片基板的成本，幣別不拘。成本為 1 時，計畫以投片量計算。</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>可用數量</translation>
    </message>
    <message>
        <source>How many of these substrates there are. Leave it empty for no limit.</source>
        <translation>此種基板的可用片數。留空表示不限。</translation>
    </message>
    <message>
        <source>What the panel is called. Each needs a name of its own.</source>
        <translation>面板的名稱，不可重複。</translation>
    </message>
    <message>
        <source>The panel&apos;s outline from left to right, border included.</source>
        <translation>面板外形由左到右的長度，含邊框。</translation>
    </message>
    <message>
        <source>The panel&apos;s outline from bottom to top, border included.</source>
        <translation>面板外形由下到上的長度，含邊框。</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>數量</translation>
    </message>
    <message>
        <source>How many good panels are ordered.</source>
        <translation>訂購的良品片數。</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>可旋轉</translation>
    </message>
    <message>
        <source>Whether the panel may be turned by 90° on the substrate. Clear it if the process fixes its direction.</source>
        <translation>面板在基板上是否可旋轉 90°。若製程限定方向，請取消勾選。</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>良率</translation>
    </message>
    <message>
        <source>The share of cut panels that are good. At 90%, an order of 900 needs 1,000 cut.</source>
        <translation>切出的面板中良品所占的比例。良率為 90% 時，訂購 900 片需切 1,000 片。</translation>
    </message>
    <message>
        <source>Most surplus</source>
        <translation>超產上限</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1，%2：%3</translation>
    </message>
    <message>
        <source>The margin where no panel may lie: one figure for all sides, or left / right / bottom / top. The presets assume none: enter your line&apos;s figures.</source>
        <translation>不可放置面板的邊緣：四邊共用一個數字，或依序輸入左 / 右 / 下 / 上。預設值假設沒有留邊，請輸入貴產線的數字。</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>分片</translation>
    </message>
    <message>
        <source>The substrate is first cut into so many equal parts, across × up: 2 × 1 for halves. Each part has its own edge, and all have the same layout.</source>
        <translation>基板先切成幾個相等的分片，以橫向 × 縱向表示：半切為 2 × 1。每個分片各有留邊，排版完全相同。</translation>
    </message>
    <message>
        <source>whole</source>
        <translation>整片</translation>
    </message>
    <message>
        <source>The most panels that may be cut beyond those needed. A percentage of the quantity, such as 5%, becomes a count. Leave it empty for no limit.</source>
        <translation>超出需求量最多可切割的片數。輸入數量的百分比（例如 5%）會換算成片數。留空表示不限。</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>產品族</translation>
    </message>
    <message>
        <source>Any text, such as the glass or the process. Only panels of one family share a substrate.</source>
        <translation>任意文字，例如玻璃或製程。只有同一產品族的面板才能共用基板。</translation>
    </message>
    <message>
        <source>Made on</source>
        <translation>可用基板</translation>
    </message>
    <message>
        <source>The names of the substrates that the panel may be made on, with commas between them. Leave it empty for all.</source>
        <translation>可生產此面板的基板名稱，以逗號分隔。留空表示全部。</translation>
    </message>
    <message>
        <source>any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>How many of these substrates the line takes in this period. Leave all periods empty for no limit.</source>
        <translation>產線在本期可投入的此種基板片數。所有期別都留空表示不限。</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>庫存</translation>
    </message>
    <message>
        <source>How many good panels are on hand at the start.</source>
        <translation>期初手上的良品面板數。</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>持有成本</translation>
    </message>
    <message>
        <source>The cost of each good panel that is on hand at the end of a period, the last included.</source>
        <translation>每期期末（含最後一期）每片庫存良品面板的成本。</translation>
    </message>
    <message>
        <source>Late cost</source>
        <translation>延遲成本</translation>
    </message>
    <message>
        <source>The cost of each panel that is still owed at the end of a period. Leave it empty if none may be late.</source>
        <translation>每期期末每片欠交面板的成本。不可延遲則留空。</translation>
    </message>
    <message>
        <source>never late</source>
        <translation>不可延遲</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>售價</translation>
    </message>
    <message>
        <source>What a good panel earns. With a price, the quantity is the most that can be sold, and the plan is the one of most margin.</source>
        <translation>每片良品面板的收入。有售價時，數量是最多可售出的片數，計畫以毛利最高為目標。</translation>
    </message>
    <message>
        <source>deliver all</source>
        <extracomment>A panel without a price must be delivered in full</extracomment>
        <translation>全數交貨</translation>
    </message>
    <message>
        <source>Least quantity</source>
        <translation>最低數量</translation>
    </message>
    <message>
        <source>With a price, how many must be delivered, even at a loss.</source>
        <translation>有售價時，即使虧損也必須交貨的片數。</translation>
    </message>
    <message>
        <source>Existing pattern %1: %2</source>
        <translation>既有排版 %1：%2</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>%1 already exists. Replace it?</source>
        <translation>%1 已存在，要取代嗎？</translation>
    </message>
</context>
<context>
    <name>FormatFields</name>
    <message>
        <source>Aspect ratio</source>
        <translation>長寬比</translation>
    </message>
    <message>
        <source>Border (%1)</source>
        <translation>邊框（%1）</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>About Glassplan</source>
        <translation>關於 Glassplan</translation>
    </message>
    <message>
        <source>Plans how to cut display panels from glass substrates. It is built on these libraries, under their licences:</source>
        <translation>規劃如何從玻璃基板切出顯示面板。本程式使用下列程式庫，各依其授權條款：</translation>
    </message>
    <message>
        <source>The window links QCustomPlot, so it may be passed on only under the GNU General Public License, version 3, and comes with no warranty. CBC is linked only into the engine, glassplan-cli, which is a separate program.</source>
        <translation>視窗程式連結 QCustomPlot，因此只能依 GNU 通用公共授權條款第 3 版散布，且不提供任何擔保。CBC 僅連結於引擎 glassplan-cli，後者是獨立的程式。</translation>
    </message>
    <message>
        <source>The Chinese translations were written by a language model.</source>
        <translation>中文翻譯由語言模型撰寫。</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>快速鍵</translation>
    </message>
    <message>
        <source>The next or the previous cell</source>
        <translation>下一個或上一個儲存格</translation>
    </message>
    <message>
        <source>The next row, in the column where you began to tab</source>
        <translation>移到下一列，回到開始按 Tab 的那一欄</translation>
    </message>
    <message>
        <source>Edit the cell; give up the edit</source>
        <translation>編輯儲存格；放棄編輯</translation>
    </message>
    <message>
        <source>Tick or clear Rotate</source>
        <translation>勾選或取消「可旋轉」</translation>
    </message>
    <message>
        <source>Select the row</source>
        <translation>選取整列</translation>
    </message>
    <message>
        <source>Empty the selected cells, or delete rows that are selected whole</source>
        <translation>清空選取的儲存格；若選取整列則刪除該列</translation>
    </message>
    <message>
        <source>Insert, duplicate or delete rows</source>
        <translation>插入、複製或刪除整列</translation>
    </message>
    <message>
        <source>The previous or the next scenario</source>
        <translation>上一個或下一個情境</translation>
    </message>
    <message>
        <source>Optimise this scenario; optimise all; stop</source>
        <translation>最佳化此情境；全部最佳化；停止</translation>
    </message>
    <message>
        <source>Compare the scenarios, and back</source>
        <translation>比較各情境，再按一次返回</translation>
    </message>
    <message>
        <source>Go to the first problem</source>
        <translation>前往第一個問題</translation>
    </message>
    <message>
        <source>Give the results the whole window, and back</source>
        <translation>讓結果占滿視窗，再按一次還原</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>向下填滿</translation>
    </message>
    <message>
        <source>Copy a range with its headers, or a picture; paste. An order with other headers opens the import preview.</source>
        <translation>複製範圍（含標題）或圖片；貼上。標題不同的訂單會開啟匯入預覽。</translation>
    </message>
    <message>
        <source>Go to the order, the rules, the advanced settings, the results or the existing patterns</source>
        <translation>前往訂單、規則、進階設定、結果或既有排版</translation>
    </message>
    <message>
        <source>In a pattern: turn; repeat to the right; repeat upward; fill the rest</source>
        <translation>編輯排版時：旋轉；向右重複；向上重複；填滿其餘</translation>
    </message>
</context>
<context>
    <name>Periods</name>
    <message>
        <source>From %1</source>
        <extracomment>The name of a scenario that starts with this period</extracomment>
        <translation>自 %1 起</translation>
    </message>
</context>
<context>
    <name>Printing</name>
    <message>
        <source>Print</source>
        <translation>列印</translation>
    </message>
    <message>
        <source>The pages could not be printed. Check the printer, the paper and its margins.</source>
        <translation>無法列印。請檢查印表機、紙張與邊界設定。</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Mixed</source>
        <translation>混合切割</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>單一切割</translation>
    </message>
    <message>
        <source>not solved yet</source>
        <translation>尚未求解</translation>
    </message>
    <message>
        <source>Saving against batch</source>
        <translation>較單一切割節省</translation>
    </message>
    <message>
        <source>Gap to the optimum</source>
        <translation>與最佳解的差距</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>基板</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>留邊</translation>
    </message>
    <message>
        <source>Substrates</source>
        <translation>投片量</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Glass area (m²)</source>
        <translation>玻璃面積（m²）</translation>
    </message>
    <message>
        <source>Glass utilisation</source>
        <translation>玻璃利用率</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>排版</translation>
    </message>
    <message>
        <source>Surplus panels</source>
        <translation>超產片數</translation>
    </message>
    <message>
        <source>(out of date) %1</source>
        <translation>（已過時）%1</translation>
    </message>
    <message>
        <source>Comparison of scenarios</source>
        <translation>情境比較</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1（續）</translation>
    </message>
    <message>
        <source>Origin (0, 0)</source>
        <translation>原點 (0, 0)</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>代號</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>面板</translation>
    </message>
    <message>
        <source>Size (%1)</source>
        <translation>尺寸（%1）</translation>
    </message>
    <message>
        <source>Pattern %1</source>
        <translation>排版 %1</translation>
    </message>
    <message>
        <source>Each</source>
        <extracomment>Panels on one substrate</extracomment>
        <translation>切割片數</translation>
    </message>
    <message>
        <source>Turned</source>
        <extracomment>How many of them are turned by 90°</extracomment>
        <translation>旋轉</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序號</translation>
    </message>
    <message>
        <source>Position</source>
        <extracomment>Where a cut lies</extracomment>
        <translation>位置</translation>
    </message>
    <message>
        <source>From</source>
        <extracomment>Where a cut begins</extracomment>
        <translation>起點</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長度</translation>
    </message>
    <message>
        <source>Cuts</source>
        <comment>how many</comment>
        <translation>刀數</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <extracomment>&quot;Stage 2, vertical&quot;</extracomment>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>Along x</source>
        <translation>x 方向</translation>
    </message>
    <message>
        <source>Along y</source>
        <translation>y 方向</translation>
    </message>
    <message>
        <source>Pattern %1 of %2</source>
        <translation>排版 %1／共 %2 種</translation>
    </message>
    <message>
        <source>Scribe sequence</source>
        <translation>切割順序</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>座標</translation>
    </message>
    <message>
        <source>Cut %1</source>
        <translation>共切 %1</translation>
    </message>
    <message>
        <source>edge %1</source>
        <translation>留邊 %1</translation>
    </message>
    <message>
        <source>gap %1</source>
        <translation>間距 %1</translation>
    </message>
    <message>
        <source>utilisation %1</source>
        <translation>玻璃利用率 %1</translation>
    </message>
    <message>
        <source>existing pattern</source>
        <translation>既有排版</translation>
    </message>
    <message>
        <source>Scale %1</source>
        <translation>比例 %1</translation>
    </message>
    <message>
        <source>Lengths are in %1, measured from the origin. Hatched glass is waste.</source>
        <translation>長度單位為 %1，自原點起算。斜線區域為廢料。</translation>
    </message>
    <message>
        <source>No cuts are needed.</source>
        <translation>不需切割。</translation>
    </message>
    <message>
        <source>&quot;a &amp; b&quot; is a cut on each side of a gap.</source>
        <translation>「a &amp; b」表示在間距的兩側各切一刀。</translation>
    </message>
    <message>
        <source>Remnant %1</source>
        <translation>餘料 %1</translation>
    </message>
    <message>
        <source>%1, turned by 90°</source>
        <translation>%1，旋轉 90°</translation>
    </message>
    <message>
        <source>Corner at x = %1, y = %2</source>
        <translation>左下角位於 x = %1，y = %2</translation>
    </message>
    <message>
        <source>%1 of this size on the substrate</source>
        <translation>此尺寸在基板上共 %1 片</translation>
    </message>
    <message>
        <source>Cutting plan</source>
        <translation>切割計畫</translation>
    </message>
    <message>
        <source>Method %1, lower bound %2</source>
        <translation>方法 %1，下界 %2</translation>
    </message>
    <message>
        <source>Batch against mixed</source>
        <translation>單一切割與混合切割比較</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>本計畫</translation>
    </message>
    <message>
        <source>There is no batch plan to compare with.</source>
        <translation>沒有可供比較的單一切割計畫。</translation>
    </message>
    <message>
        <source>Substrates and rules</source>
        <translation>玻璃基板與規則</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>可用數量</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>投片量</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>May turn</source>
        <translation>可旋轉</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>訂購量</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>良率</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>需切數</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>產出數</translation>
    </message>
    <message>
        <source>Lost by mixing</source>
        <translation>混切損失</translation>
    </message>
    <message>
        <source>Surplus</source>
        <translation>超產</translation>
    </message>
    <message>
        <source>Most surplus</source>
        <translation>超產上限</translation>
    </message>
    <message>
        <source>Substrates for 1,000 more</source>
        <translation>每增 1,000 片所需基板</translation>
    </message>
    <message>
        <source>Cost of 1,000 more</source>
        <translation>每增 1,000 片的成本</translation>
    </message>
    <message>
        <source>Order: made against ordered</source>
        <translation>訂單：產出與訂購量對照</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>排版</translation>
    </message>
    <message>
        <source>Panels on each</source>
        <translation>每片基板的面板</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>玻璃利用率</translation>
    </message>
    <message>
        <source>%1 (existing)</source>
        <translation>%1（既有）</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 頁，共 %2 頁</translation>
    </message>
    <message>
        <source>%1 to %2, every %3</source>
        <extracomment>Evenly spaced positions: &quot;10 to 1020, every 101&quot;</extracomment>
        <translation>%1 至 %2，每 %3</translation>
    </message>
    <message>
        <source>Remnant</source>
        <translation>餘料</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>切邊</translation>
    </message>
    <message>
        <source>Last trim</source>
        <translation>最後修邊</translation>
    </message>
    <message>
        <source>Stage %1</source>
        <translation>第 %1 階段</translation>
    </message>
    <message>
        <source>vertical</source>
        <translation>縱切</translation>
    </message>
    <message>
        <source>horizontal</source>
        <translation>橫切</translation>
    </message>
    <message>
        <source>This pattern is not guillotine: edge-to-edge cuts cannot part its panels. Each panel&apos;s bottom-left corner is listed instead.</source>
        <translation>此排版無法一刀切：邊到邊的切割無法分開各面板，因此改列出每片面板的左下角座標。</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>1 substrate</source>
        <translation>1 片基板</translation>
    </message>
    <message>
        <source>%1 substrates</source>
        <translation>%1 片基板</translation>
    </message>
    <message>
        <source>1 panel</source>
        <translation>1 片面板</translation>
    </message>
    <message>
        <source>%1 panels</source>
        <translation>%1 片面板</translation>
    </message>
    <message>
        <source>1 pattern</source>
        <translation>1 種排版</translation>
    </message>
    <message>
        <source>%1 patterns</source>
        <translation>%1 種排版</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <extracomment>&quot;700 substrates in 3 patterns&quot;</extracomment>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>proven optimal</source>
        <translation>已證明為最佳解</translation>
    </message>
    <message>
        <source>no bound is known</source>
        <translation>尚無下界</translation>
    </message>
    <message>
        <source>at most %1 above the optimum</source>
        <translation>至多比最佳解高 %1</translation>
    </message>
    <message>
        <source>no saving against batch</source>
        <translation>與單一切割相比沒有節省</translation>
    </message>
    <message>
        <source>saves %1 (%2) against batch</source>
        <translation>較單一切割節省 %1（%2）</translation>
    </message>
    <message>
        <source>takes %1 (%2) more than batch</source>
        <translation>較單一切割多用 %1（%2）</translation>
    </message>
    <message>
        <source>costs %1 (%2) less than batch</source>
        <translation>成本較單一切割低 %1（%2）</translation>
    </message>
    <message>
        <source>costs %1 (%2) more than batch</source>
        <translation>成本較單一切割高 %1（%2）</translation>
    </message>
    <message>
        <source>Existing patterns</source>
        <translation>既有排版</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 毫秒</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>impossible</source>
        <translation>無法達成</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>A range of figures</extracomment>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>無</translation>
    </message>
    <message>
        <source>left %1, right %2, bottom %3, top %4</source>
        <translation>左 %1、右 %2、下 %3、上 %4</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <extracomment>Two panels that may not share a substrate</extracomment>
        <translation>%1 與 %2</translation>
    </message>
    <message>
        <source>any</source>
        <extracomment>A panel may be made on any substrate</extracomment>
        <translation>不限</translation>
    </message>
    <message>
        <source>%1 in %2 parts</source>
        <extracomment>&quot;1850 × 1500 mm in 2 × 1 parts&quot;</extracomment>
        <translation>%1，分成 %2 片</translation>
    </message>
    <message>
        <source>1 stage</source>
        <translation>1 個階段</translation>
    </message>
    <message>
        <source>%1 stages</source>
        <translation>%1 個階段</translation>
    </message>
    <message>
        <source>1 cut</source>
        <translation>1 刀</translation>
    </message>
    <message>
        <source>%1 cuts</source>
        <translation>%1 刀</translation>
    </message>
    <message>
        <source>%1 m scribed</source>
        <translation>切割長度 %1 m</translation>
    </message>
    <message>
        <source>A plan of %1 costs only %2 more.</source>
        <translation>改用 %1的計畫，成本只多 %2。</translation>
    </message>
    <message>
        <source>One pattern takes only %1 more.</source>
        <translation>只用一種排版，僅多用 %1。</translation>
    </message>
    <message>
        <source>%1 patterns need only 1 more substrate.</source>
        <translation>改用 %1 種排版，只需多用 1 片基板。</translation>
    </message>
    <message>
        <source>%1 patterns need only %2 more substrates.</source>
        <translation>改用 %1 種排版，只需多用 %2 片基板。</translation>
    </message>
    <message>
        <source>Parting</source>
        <translation>分片</translation>
    </message>
    <message>
        <source>%1 (batch has too many patterns)</source>
        <translation>%1（單一切割的排版種類超過上限）</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>面板</translation>
    </message>
    <message>
        <source>lots: %1 × %2</source>
        <extracomment>The number of lots, and the substrates in each</extracomment>
        <translation>%1 批，每批 %2 片</translation>
    </message>
    <message>
        <source>family %1</source>
        <translation>產品族 %1</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>產品族</translation>
    </message>
    <message>
        <source>Made on</source>
        <translation>可用基板</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>階段數</translation>
    </message>
    <message>
        <source>Scribing (m)</source>
        <translation>切割長度 (m)</translation>
    </message>
    <message>
        <source>%1, which has %2 and so breaks the limit</source>
        <extracomment>&quot;saves 34 substrates (4.6%) against batch&quot;, and &quot;11 patterns&quot;</extracomment>
        <translation>%1；單一切割有 %2，超過上限</translation>
    </message>
    <message>
        <source>within %1 of the optimum</source>
        <extracomment>&quot;within 2 substrates of the optimum&quot;</extracomment>
        <translation>與最佳解相差 %1以內</translation>
    </message>
    <message>
        <source>within the cost of %1 of the optimum</source>
        <translation>與最佳解相差不超過 %1的成本</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>「%1」</translation>
    </message>
    <message>
        <source>earns %1 more than batch, whose margin is %2</source>
        <translation>比單一切割多賺 %1（單一切割的毛利為 %2）</translation>
    </message>
    <message>
        <source>earns %1 less than batch, whose margin is %2</source>
        <translation>比單一切割少賺 %1（單一切割的毛利為 %2）</translation>
    </message>
    <message>
        <source>The stock meets the order</source>
        <translation>庫存已足以滿足訂單</translation>
    </message>
    <message>
        <source>Margin %1 on revenue of %2</source>
        <translation>毛利 %1，營收 %2</translation>
    </message>
    <message>
        <source>No plan that meets the rules has a margin above %1.</source>
        <translation>符合規則的計畫，毛利都不會高於 %1。</translation>
    </message>
    <message>
        <source>No plan that meets the rules costs less than %1.</source>
        <translation>符合規則的計畫，成本都不會低於 %1。</translation>
    </message>
    <message>
        <source>within %1 of the best margin</source>
        <translation>與最高毛利相差不超過 %1</translation>
    </message>
    <message>
        <source>A plan of %1 earns only %2 less.</source>
        <translation>只用 %1的計畫僅少賺 %2。</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>庫存</translation>
    </message>
    <message>
        <source>holding cost</source>
        <translation>持有成本</translation>
    </message>
    <message>
        <source>late cost</source>
        <translation>延遲成本</translation>
    </message>
    <message>
        <source>price</source>
        <translation>售價</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>期別</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>玻璃</translation>
    </message>
    <message>
        <source>Set-ups</source>
        <translation>換線</translation>
    </message>
    <message>
        <source>Holding</source>
        <translation>持有</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>延遲</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>營收</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>毛利</translation>
    </message>
    <message>
        <source>Panels left unsold</source>
        <translation>未售面板數</translation>
    </message>
    <message>
        <source>For %1 only</source>
        <translation>僅限 %1</translation>
    </message>
    <message>
        <source>Method %1. %2</source>
        <translation>方法：%1。%2</translation>
    </message>
    <message>
        <source>Left unsold</source>
        <translation>未售數量</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>排程</translation>
    </message>
    <message>
        <source>Balance of each panel</source>
        <translation>各面板的供需</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Good panels made</source>
        <translation>良品產出</translation>
    </message>
    <message>
        <source>In stock at the end</source>
        <translation>期末庫存</translation>
    </message>
    <message>
        <source>Owed at the end</source>
        <translation>期末欠交</translation>
    </message>
    <message>
        <source>1,000 more are worth about</source>
        <extracomment>What 1,000 more substrates of capacity would be worth</extracomment>
        <translation>每增 1,000 片約值</translation>
    </message>
    <message>
        <source>Glass %1</source>
        <translation>玻璃 %1</translation>
    </message>
    <message>
        <source>set-ups %1</source>
        <translation>換線 %1</translation>
    </message>
    <message>
        <source>holding %1</source>
        <translation>持有 %1</translation>
    </message>
    <message>
        <source>lateness %1</source>
        <translation>延遲 %1</translation>
    </message>
    <message>
        <source>Planning each period alone fails in %1.</source>
        <translation>若各期單獨規劃，到 %1 就無法交貨。</translation>
    </message>
    <message>
        <source>Planning each period alone gives %1 and does as well.</source>
        <translation>各期單獨規劃要用 %1，結果相同。</translation>
    </message>
    <message>
        <source>Planning each period alone gives %1 and earns about %2 less.</source>
        <translation>各期單獨規劃要用 %1，約少賺 %2。</translation>
    </message>
    <message>
        <source>Planning each period alone gives %1 and costs about %2 more.</source>
        <translation>各期單獨規劃要用 %1，成本約多 %2。</translation>
    </message>
    <message>
        <source>Planning each period alone gives %1 and does better by %2.</source>
        <translation>各期單獨規劃要用 %1，結果比本計畫好 %2。</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>期別</translation>
    </message>
    <message>
        <source>Least quantity</source>
        <translation>最低數量</translation>
    </message>
    <message>
        <source>The count for each period follows this sheet.</source>
        <translation>各期片數列在本單之後。</translation>
    </message>
    <message>
        <source>edge</source>
        <translation>留邊</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>available</source>
        <translation>可用數量</translation>
    </message>
    <message>
        <source>size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>may be turned</source>
        <translation>可旋轉</translation>
    </message>
    <message>
        <source>yield</source>
        <translation>良率</translation>
    </message>
    <message>
        <source>most surplus</source>
        <translation>超產上限</translation>
    </message>
    <message>
        <source>family</source>
        <translation>產品族</translation>
    </message>
    <message>
        <source>made on</source>
        <translation>可用基板</translation>
    </message>
    <message>
        <source>least quantity</source>
        <translation>最低數量</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>加入 %1</translation>
    </message>
    <message>
        <source>without %1</source>
        <translation>移除 %1</translation>
    </message>
    <message>
        <source>in other periods</source>
        <translation>改在其他期別</translation>
    </message>
    <message>
        <source>all %1</source>
        <extracomment>Every quantity has changed alike: &quot;all +20%&quot;</extracomment>
        <translation>全部 %1</translation>
    </message>
    <message>
        <source>Locked patterns</source>
        <translation>鎖定的排版</translation>
    </message>
    <message>
        <source>existing patterns changed</source>
        <translation>既有排版已變更</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1，另有 %2 項</translation>
    </message>
    <message>
        <source>the free optimum</source>
        <translation>不鎖定時的最佳解</translation>
    </message>
    <message>
        <source>the best free plan found</source>
        <translation>不鎖定時找到的最佳計畫</translation>
    </message>
    <message>
        <source>Your locks cost nothing against %1.</source>
        <translation>與%1相比，鎖定沒有增加成本。</translation>
    </message>
    <message>
        <source>Your locks cost %1 against %2.</source>
        <extracomment>&quot;Your locks cost 12 substrates (0.2%) against the free optimum.&quot;</extracomment>
        <translation>與%2相比，鎖定的代價是 %1。</translation>
    </message>
    <message>
        <source>proven optimal with the locks</source>
        <translation>已證明為鎖定下的最佳解</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>計畫 %1</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>已過時</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>情境</translation>
    </message>
    <message>
        <source>Against baseline</source>
        <translation>與基準相差</translation>
    </message>
    <message>
        <source>What differs</source>
        <translation>不同之處</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>無</translation>
    </message>
    <message>
        <source>Caution: the prices are not comparable. Go by glass area.</source>
        <translation>注意：價格無法相比，請以玻璃面積為準。</translation>
    </message>
    <message>
        <source>locked pattern</source>
        <translation>鎖定的排版</translation>
    </message>
    <message>
        <source>Released by</source>
        <translation>發行人</translation>
    </message>
    <message>
        <source>Cut by</source>
        <translation>切割人員</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>檢查人員</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>%1 (locked)</source>
        <translation>%1（鎖定）</translation>
    </message>
    <message>
        <source>Substrates of different sizes have the same price, so the larger looks cheaper than it is. Go by glass area, or give each its own cost.</source>
        <translation>不同尺寸的基板價格相同，較大的基板因此顯得比實際便宜。請以玻璃面積為準，或分別輸入成本。</translation>
    </message>
    <message>
        <source>The currencies differ, so costs are not compared.</source>
        <translation>幣別不同，因此不比較成本。</translation>
    </message>
    <message>
        <source>It</source>
        <extracomment>The scenario that the sentence before has named</extracomment>
        <translation>它</translation>
    </message>
    <message>
        <source>%1 comes out level with %2.</source>
        <translation>%1與%2不相上下。</translation>
    </message>
    <message>
        <source>%1 takes %2 more than %3.</source>
        <translation>%1比%3多用 %2。</translation>
    </message>
    <message>
        <source>%1 takes %2 fewer than %3.</source>
        <translation>%1比%3少用 %2。</translation>
    </message>
    <message>
        <source>%1 costs %2 more than %3.</source>
        <translation>%1的成本比%3高 %2。</translation>
    </message>
    <message>
        <source>%1 costs %2 less than %3.</source>
        <translation>%1的成本比%3低 %2。</translation>
    </message>
    <message>
        <source>%1 earns %2 less than %3.</source>
        <translation>%1的毛利比%3少 %2。</translation>
    </message>
    <message>
        <source>%1 earns %2 more than %3.</source>
        <translation>%1的毛利比%3多 %2。</translation>
    </message>
    <message>
        <source>%1 takes %2 more glass than %3.</source>
        <translation>%1比%3多用 %2 的玻璃。</translation>
    </message>
    <message>
        <source>%1 takes %2 less glass than %3.</source>
        <translation>%1比%3少用 %2 的玻璃。</translation>
    </message>
    <message>
        <source>No scenario does better than these, which are level: %1.</source>
        <translation>以下情境並列最佳：%1。</translation>
    </message>
    <message>
        <source>%1 is the best.</source>
        <translation>%1最佳。</translation>
    </message>
    <message>
        <source>%1 leads.</source>
        <translation>%1暫時領先。</translation>
    </message>
    <message>
        <source>The lead over %1 is not certain: it is within the gap to the optimum.</source>
        <translation>是否優於%1尚不確定：差異小於與最佳解的差距。</translation>
    </message>
    <message>
        <source>Left out, for lack of a current plan: %1.</source>
        <translation>因沒有最新的計畫而未列入：%1。</translation>
    </message>
    <message>
        <source>A verdict needs the baseline and one more ticked scenario, both optimised.</source>
        <translation>基準和至少另一個已勾選的情境都完成最佳化後，才能得出結論。</translation>
    </message>
    <message>
        <source>Not ranked, since they do not deliver what the baseline does: %1.</source>
        <translation>因交付內容與基準不同而不排名：%1。</translation>
    </message>
    <message>
        <source>They deliver different orders, so none is the best.</source>
        <translation>它們交付的訂單不同，因此不分高下。</translation>
    </message>
    <message>
        <source>In both, your own patterns pay no set-up.</source>
        <translation>兩者之中，您自己的排版都不計換線成本。</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>幣別</translation>
    </message>
    <message>
        <source>no plan</source>
        <translation>沒有計畫</translation>
    </message>
    <message>
        <source>Some scenarios have more existing patterns than others, and those pay no set-up.</source>
        <translation>有些情境的既有排版較多，而既有排版不計換線成本。</translation>
    </message>
</context>
<context>
    <name>ask.beside</name>
    <message>
        <source>A second table starts here, beside the first. To read both, move it below the first.</source>
        <translation>此處開始另一個並排的表格。若要兩者都讀取，請將它移到第一個表格下方。</translation>
    </message>
</context>
<context>
    <name>ask.cancelled</name>
    <message>
        <source>&quot;%1&quot; may mean that a row is not to be made.</source>
        <translation>「%1」可能表示該列不需生產。</translation>
    </message>
</context>
<context>
    <name>ask.cuts</name>
    <message>
        <source>The numbers in %1 may be the cuts from one substrate, and not the order.</source>
        <translation>%1 的數字可能是每片基板的切割片數，而非訂單數量。</translation>
    </message>
</context>
<context>
    <name>ask.date-order</name>
    <message>
        <source>Its dates can be read in several ways. How are they written?</source>
        <translation>日期有多種讀法。請問其順序為何？</translation>
    </message>
</context>
<context>
    <name>ask.delivered</name>
    <message>
        <source>It may count panels of the order that need not be made again.</source>
        <translation>此欄可能是訂單中不必再生產的片數。</translation>
    </message>
</context>
<context>
    <name>ask.diagonal</name>
    <message>
        <source>%1 does not suit a diagonal of %2 inches.</source>
        <translation>%1 與 %2 吋的對角線不符。</translation>
    </message>
</context>
<context>
    <name>ask.format</name>
    <message>
        <source>It stores %1, but its format shows &quot;%2&quot;.</source>
        <translation>儲存的值是 %1，但格式顯示為「%2」。</translation>
    </message>
</context>
<context>
    <name>ask.fraction</name>
    <message>
        <source>%1 is not a whole number. If the column is in thousands, say so in its heading.</source>
        <translation>%1 不是整數。若此欄以千為單位，請在標題中註明。</translation>
    </message>
</context>
<context>
    <name>ask.glass</name>
    <message>
        <source>It is not used, but may name kinds of glass that cannot share a substrate.</source>
        <translation>此欄未使用，但可能列出不能共用基板的玻璃種類。</translation>
    </message>
</context>
<context>
    <name>ask.glass-in-cells</name>
    <message>
        <source>It names several kinds of glass: %1.</source>
        <translation>此欄提到多種玻璃：%1。</translation>
    </message>
</context>
<context>
    <name>ask.hidden-column</name>
    <message>
        <source>It is hidden or struck out, but would be read as the %1.</source>
        <translation>已隱藏或劃有刪除線，但會被讀為%1。</translation>
    </message>
</context>
<context>
    <name>ask.hidden-rows</name>
    <message>
        <source>Hidden in the worksheet, perhaps by a filter.</source>
        <translation>在工作表中已隱藏，可能是篩選所致。</translation>
    </message>
</context>
<context>
    <name>ask.kinds</name>
    <message>
        <source>It divides the rows of one product into kinds. Which of them are to be made?</source>
        <translation>此欄將同一產品的各列分成不同類別。要生產哪些？</translation>
    </message>
</context>
<context>
    <name>ask.more-notes</name>
    <message>
        <source>From here on, %1 more notes and comments may change the order.</source>
        <translation>從此處起，另有 %1 則附註或註解可能會改變訂單。</translation>
    </message>
</context>
<context>
    <name>ask.no-date</name>
    <message>
        <source>It has no due date.</source>
        <translation>沒有交期。</translation>
    </message>
</context>
<context>
    <name>ask.no-header</name>
    <message>
        <source>No header above this row says which column holds the %1.</source>
        <translation>此列上方沒有標題指出哪一欄是%1。</translation>
    </message>
</context>
<context>
    <name>ask.no-heading</name>
    <message>
        <source>No heading names the %1. It may be in %2.</source>
        <translation>沒有標題指明%1。可能在 %2。</translation>
    </message>
</context>
<context>
    <name>ask.no-quantity</name>
    <message>
        <source>No column is known to hold the quantity.</source>
        <translation>無法得知哪一欄是數量。</translation>
    </message>
</context>
<context>
    <name>ask.not-date</name>
    <message>
        <source>&quot;%1&quot; is not a date.</source>
        <translation>「%1」不是日期。</translation>
    </message>
</context>
<context>
    <name>ask.note</name>
    <message>
        <source>&quot;%1&quot; may change the order.</source>
        <translation>「%1」可能會改變訂單。</translation>
    </message>
</context>
<context>
    <name>ask.pixels</name>
    <message>
        <source>%1 looks like a resolution in pixels, and not like the size of the glass.</source>
        <translation>%1 看起來是解析度（像素），而非玻璃尺寸。</translation>
    </message>
</context>
<context>
    <name>ask.rotation</name>
    <message>
        <source>It is not used, but may forbid turning a panel.</source>
        <translation>此欄未使用，但可能禁止面板旋轉。</translation>
    </message>
</context>
<context>
    <name>ask.rotation-remark</name>
    <message>
        <source>&quot;%1&quot; may forbid turning a panel.</source>
        <translation>「%1」可能禁止面板旋轉。</translation>
    </message>
</context>
<context>
    <name>ask.runs</name>
    <message>
        <source>It holds &quot;%1&quot;, which is &quot;%2&quot; without what is struck out or raised.</source>
        <translation>內容是「%1」，去掉刪除線或上標的部分後為「%2」。</translation>
    </message>
</context>
<context>
    <name>ask.second-header</name>
    <message>
        <source>A second table starts here, with other columns. Which one is the order?</source>
        <translation>此處開始另一個欄位不同的表格。哪一個是訂單？</translation>
    </message>
</context>
<context>
    <name>ask.section</name>
    <message>
        <source>A second table may start after &quot;%1&quot;.</source>
        <translation>「%1」之後可能是另一個表格。</translation>
    </message>
</context>
<context>
    <name>ask.sequence</name>
    <message>
        <source>The periods do not seem to follow each other in time: %1.</source>
        <translation>期別似乎未依時間先後排列：%1。</translation>
    </message>
</context>
<context>
    <name>ask.sheet</name>
    <message>
        <source>Several worksheets hold an order: %1.</source>
        <translation>有多個工作表含有訂單：%1。</translation>
    </message>
</context>
<context>
    <name>ask.sign</name>
    <message>
        <source>&quot;%1&quot; may mean %2 or %3.</source>
        <translation>「%1」可能是 %2，也可能是 %3。</translation>
    </message>
</context>
<context>
    <name>ask.stale</name>
    <message>
        <source>A formula seems never to have been calculated. To be sure, open the workbook in a spreadsheet, and save it.</source>
        <translation>公式似乎從未計算過。為求確定，請用試算表開啟活頁簿後儲存。</translation>
    </message>
</context>
<context>
    <name>ask.struck-rows</name>
    <message>
        <source>Struck out in the worksheet, wholly or in part.</source>
        <translation>在工作表中全部或部分劃有刪除線。</translation>
    </message>
</context>
<context>
    <name>ask.substrate-rows</name>
    <message>
        <source>The size is that of a whole substrate, so it may not be a panel.</source>
        <translation>此尺寸是整片基板的尺寸，可能不是面板。</translation>
    </message>
</context>
<context>
    <name>ask.sums</name>
    <message>
        <source>The quantity is the sum of other rows of the product, so it may be a subtotal.</source>
        <translation>數量等於同一產品其他各列之和，可能是小計。</translation>
    </message>
</context>
<context>
    <name>ask.switch</name>
    <message>
        <source>It is not used, but may switch rows off.</source>
        <translation>此欄未使用，但可能表示某些列已停用。</translation>
    </message>
</context>
<context>
    <name>ask.title-unit</name>
    <message>
        <source>&quot;%1&quot; may be the unit of the table, but that is not certain.</source>
        <translation>「%1」可能是表格的單位，但無法確定。</translation>
    </message>
</context>
<context>
    <name>ask.unknown-column</name>
    <message>
        <source>Its heading is not understood, so it may forbid something.</source>
        <translation>無法理解此欄的標題，它可能帶有限制。</translation>
    </message>
</context>
<context>
    <name>ask.unknown-word</name>
    <message>
        <source>&quot;%1&quot; in its heading is not understood, and may be a unit or change the meaning.</source>
        <translation>無法理解標題中的「%1」，它可能是單位，或會改變含義。</translation>
    </message>
</context>
<context>
    <name>batch.breaks-rules</name>
    <message>
        <source>No batch plan that meets the rules was found. The nearest breaks these:</source>
        <translation>找不到符合規則的單一切割計畫。最接近的計畫違反下列規則：</translation>
    </message>
</context>
<context>
    <name>batch.impossible</name>
    <message>
        <source>Batch cannot meet the rules. The nearest plan breaks these:</source>
        <translation>單一切割無法符合規則。最接近的計畫違反下列規則：</translation>
    </message>
</context>
<context>
    <name>batch.late</name>
    <message>
        <source>Batch cannot meet the order with the substrates and patterns that it may use.</source>
        <translation>以可用的基板與排版，單一切割無法滿足訂單。</translation>
    </message>
</context>
<context>
    <name>batch.no-pattern</name>
    <message>
        <source>Batch cannot cut &quot;%1&quot;: no allowed pattern on an available substrate holds it alone.</source>
        <translation>單一切割無法切出「%1」：可用的基板上，沒有只含此尺寸且符合規則的排版。</translation>
    </message>
</context>
<context>
    <name>batch.not-found</name>
    <message>
        <source>No batch plan that meets the rules was found.</source>
        <translation>找不到符合規則的單一切割計畫。</translation>
    </message>
</context>
<context>
    <name>batch.patterns</name>
    <message>
        <source>Batch needs a pattern for each of the %1 sizes, but the most patterns is %2.</source>
        <translation>單一切割的 %1 種尺寸各需一種排版，但排版種類上限為 %2。</translation>
    </message>
</context>
<context>
    <name>batch.too-large</name>
    <message>
        <source>Batch costs %1. Its patterns hold %2 panels, too many to show.</source>
        <translation>單一切割的成本為 %1。其排版共有 %2 片面板，數量太多，無法顯示。</translation>
    </message>
</context>
<context>
    <name>cause.bundles</name>
    <message>
        <source>Lots and parts make each size in multiples of %1, so &quot;%2&quot; has a surplus of at least %3.</source>
        <translation>因整批投片與分片，各尺寸的產量都是 %1 的倍數，所以「%2」至少超產 %3 片。</translation>
    </message>
</context>
<context>
    <name>cause.uncovered</name>
    <message>
        <source>No existing pattern holds &quot;%1&quot;.</source>
        <translation>沒有任何既有排版包含「%1」。</translation>
    </message>
</context>
<context>
    <name>cell.count-with-point</name>
    <message>
        <source>%1 is not a whole number. For %2, leave out the point.</source>
        <translation>%1 不是整數。若要輸入 %2，請去掉小數點。</translation>
    </message>
</context>
<context>
    <name>cell.date</name>
    <message>
        <source>It holds a date. Format the cell as a number, and type it again.</source>
        <translation>內容是日期。請將儲存格格式設為數值後重新輸入。</translation>
    </message>
</context>
<context>
    <name>cell.edges</name>
    <message>
        <source>Give one edge for all sides, or four as left / right / bottom / top, not &quot;%1&quot;.</source>
        <translation>請輸入四邊共用的一個留邊，或依左 / 右 / 下 / 上輸入四個，而不是「%1」。</translation>
    </message>
</context>
<context>
    <name>cell.empty</name>
    <message>
        <source>It is empty.</source>
        <translation>內容是空的。</translation>
    </message>
</context>
<context>
    <name>cell.formula</name>
    <message>
        <source>The formula %1 was saved without its result. Open the workbook in a spreadsheet, and save it.</source>
        <translation>公式 %1 存檔時未包含計算結果。請用試算表軟體開啟活頁簿後重新存檔。</translation>
    </message>
</context>
<context>
    <name>cell.low-yield</name>
    <message>
        <source>%1 is unlikely as a share of good panels. If it is one, write %1%.</source>
        <translation>%1 不太像良率。若確實如此，請寫成 %1%。</translation>
    </message>
</context>
<context>
    <name>cell.merged</name>
    <message>
        <source>It is merged with the cell above. Give each row a number of its own.</source>
        <translation>此儲存格與上方的儲存格合併。請為每一列各填一個數字。</translation>
    </message>
</context>
<context>
    <name>cell.no-unit</name>
    <message>
        <source>It has no unit, but the other side is %1.</source>
        <translation>沒有單位，但另一邊是 %1。</translation>
    </message>
</context>
<context>
    <name>cell.not-count-unit</name>
    <message>
        <source>&quot;%1&quot; does not count panels.</source>
        <translation>「%1」不是面板的數量單位。</translation>
    </message>
</context>
<context>
    <name>cell.not-length-unit</name>
    <message>
        <source>&quot;%1&quot; is not a unit of length.</source>
        <translation>「%1」不是長度單位。</translation>
    </message>
</context>
<context>
    <name>cell.not-size</name>
    <message>
        <source>&quot;%1&quot; is not a size of two numbers, such as 850 × 540.</source>
        <translation>「%1」不是由兩個數字組成的尺寸（例如 850 × 540）。</translation>
    </message>
</context>
<context>
    <name>cell.not-yes-no</name>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>「%1」既不是「是」也不是「否」。</translation>
    </message>
</context>
<context>
    <name>cell.parts</name>
    <message>
        <source>Give the parts across and up, such as 2 × 1 for halves, not &quot;%1&quot;.</source>
        <translation>請輸入橫向與縱向的分片數（例如半切為 2 × 1），而不是「%1」。</translation>
    </message>
</context>
<context>
    <name>cell.percent-of-nothing</name>
    <message>
        <source>A percentage needs the quantity first.</source>
        <translation>要使用百分比，請先輸入數量。</translation>
    </message>
</context>
<context>
    <name>cell.two-units</name>
    <message>
        <source>Its row says %1, but its heading says %2.</source>
        <translation>該列寫的是 %1，但標題寫的是 %2。</translation>
    </message>
</context>
<context>
    <name>cell.unit-missing</name>
    <message>
        <source>Its row states no unit, but other rows do.</source>
        <translation>該列未註明單位，但其他列有註明。</translation>
    </message>
</context>
<context>
    <name>cell.unknown-unit</name>
    <message>
        <source>The row&apos;s unit &quot;%1&quot; is neither a length nor a number of panels.</source>
        <translation>此列的單位「%1」既不是長度單位，也不是面板的數量單位。</translation>
    </message>
</context>
<context>
    <name>change.added</name>
    <message>
        <source>&quot;%1&quot; is new.</source>
        <translation>「%1」是新增的。</translation>
    </message>
</context>
<context>
    <name>change.any-surplus</name>
    <message>
        <source>any surplus</source>
        <translation>不限超產</translation>
    </message>
</context>
<context>
    <name>change.capacity</name>
    <message>
        <source>Each new period has as many substrates available as the one before. Check them.</source>
        <translation>每個新期別的可用基板數與前一期相同，請檢查。</translation>
    </message>
</context>
<context>
    <name>change.family</name>
    <message>
        <source>family %1</source>
        <translation>產品族 %1</translation>
    </message>
</context>
<context>
    <name>change.fixed</name>
    <message>
        <source>may not rotate</source>
        <translation>不可旋轉</translation>
    </message>
</context>
<context>
    <name>change.holding</name>
    <message>
        <source>holding cost %1</source>
        <translation>持有成本 %1</translation>
    </message>
</context>
<context>
    <name>change.kept</name>
    <message>
        <source>%1 (kept)</source>
        <translation>%1（保留）</translation>
    </message>
</context>
<context>
    <name>change.late</name>
    <message>
        <source>late cost %1</source>
        <translation>延遲成本 %1</translation>
    </message>
</context>
<context>
    <name>change.least</name>
    <message>
        <source>least quantity %1</source>
        <translation>最低數量 %1</translation>
    </message>
</context>
<context>
    <name>change.list</name>
    <message>
        <source>%1; %2</source>
        <translation>%1；%2</translation>
    </message>
</context>
<context>
    <name>change.made-on</name>
    <message>
        <source>made on %1</source>
        <translation>可用基板 %1</translation>
    </message>
</context>
<context>
    <name>change.pair</name>
    <message>
        <source>The rule that keeps &quot;%1&quot; and &quot;%2&quot; apart is removed.</source>
        <translation>「%1」與「%2」禁止混切的規則將被移除。</translation>
    </message>
</context>
<context>
    <name>change.panel</name>
    <message>
        <source>&quot;%1&quot;: %2</source>
        <translation>「%1」：%2</translation>
    </message>
</context>
<context>
    <name>change.period</name>
    <message>
        <source>The sheet has one quantity for each panel, which goes into the first period, &quot;%1&quot;.</source>
        <translation>表中每種面板只有一個數量，會放入第一期「%1」。</translation>
    </message>
</context>
<context>
    <name>change.periods</name>
    <message>
        <source>The job gets %1 periods, from &quot;%2&quot; to &quot;%3&quot;.</source>
        <translation>工作將有 %1 個期別，從「%2」到「%3」。</translation>
    </message>
</context>
<context>
    <name>change.periods-removed</name>
    <message>
        <source>These periods are removed, with their quantities: %1.</source>
        <translation>下列期別及其數量將被移除：%1。</translation>
    </message>
</context>
<context>
    <name>change.present-first</name>
    <message>
        <source>The present order goes into the first period, &quot;%1&quot;.</source>
        <translation>現有訂單歸入第一個期別「%1」。</translation>
    </message>
</context>
<context>
    <name>change.price</name>
    <message>
        <source>price %1</source>
        <translation>售價 %1</translation>
    </message>
</context>
<context>
    <name>change.quantity</name>
    <message>
        <source>quantity %1</source>
        <translation>數量 %1</translation>
    </message>
</context>
<context>
    <name>change.removed</name>
    <message>
        <source>&quot;%1&quot; is not in the new order, and is removed.</source>
        <translation>新訂單中沒有「%1」，將予以移除。</translation>
    </message>
</context>
<context>
    <name>change.rotates</name>
    <message>
        <source>may rotate</source>
        <translation>可旋轉</translation>
    </message>
</context>
<context>
    <name>change.stock</name>
    <message>
        <source>stock %1</source>
        <translation>庫存 %1</translation>
    </message>
</context>
<context>
    <name>change.surplus</name>
    <message>
        <source>most surplus %1</source>
        <translation>超產上限 %1</translation>
    </message>
</context>
<context>
    <name>change.value</name>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
</context>
<context>
    <name>change.yield</name>
    <message>
        <source>yield %1</source>
        <translation>良率 %1</translation>
    </message>
</context>
<context>
    <name>choice.all-kinds</name>
    <message>
        <source>all of them, added up</source>
        <translation>全部，並加總</translation>
    </message>
</context>
<context>
    <name>choice.as-they-stand</name>
    <message>
        <source>take them as they stand</source>
        <translation>維持原順序</translation>
    </message>
</context>
<context>
    <name>choice.blank-rows</name>
    <message>
        <source>the rows where it is empty</source>
        <translation>此欄空白的列</translation>
    </message>
</context>
<context>
    <name>choice.block</name>
    <message>
        <source>only columns %1</source>
        <translation>只要 %1 欄</translation>
    </message>
</context>
<context>
    <name>choice.by-time</name>
    <message>
        <source>put them in order of time</source>
        <translation>依時間排序</translation>
    </message>
</context>
<context>
    <name>choice.comma</name>
    <message>
        <source>%1: the decimal sign is a comma</source>
        <translation>%1：小數點符號是逗號</translation>
    </message>
</context>
<context>
    <name>choice.day-first</name>
    <message>
        <source>day, month, year</source>
        <translation>日、月、年</translation>
    </message>
</context>
<context>
    <name>choice.due-first</name>
    <message>
        <source>put %1 into the first period</source>
        <translation>將%1歸入第一個期別</translation>
    </message>
</context>
<context>
    <name>choice.due-last</name>
    <message>
        <source>put %1 into the last period</source>
        <translation>將%1歸入最後一個期別</translation>
    </message>
</context>
<context>
    <name>choice.family</name>
    <message>
        <source>it is the family: rows that differ share no substrate</source>
        <translation>這是產品族：值不同的列不共用基板</translation>
    </message>
</context>
<context>
    <name>choice.first-table</name>
    <message>
        <source>the table above</source>
        <translation>上方的表格</translation>
    </message>
</context>
<context>
    <name>choice.in-full</name>
    <message>
        <source>plan the whole quantity</source>
        <translation>規劃全部數量</translation>
    </message>
</context>
<context>
    <name>choice.increments</name>
    <message>
        <source>the figures are running totals: plan what each period adds</source>
        <translation>數字是累計數：規劃每期的增量</translation>
    </message>
</context>
<context>
    <name>choice.keep</name>
    <message>
        <source>keep %1 in the order</source>
        <translation>將%1保留在訂單中</translation>
    </message>
</context>
<context>
    <name>choice.lengths</name>
    <message>
        <source>these are the sizes of the glass</source>
        <translation>這些是玻璃尺寸</translation>
    </message>
</context>
<context>
    <name>choice.lengths-in</name>
    <message>
        <source>the unit of length is %1</source>
        <translation>長度單位是 %1</translation>
    </message>
</context>
<context>
    <name>choice.less</name>
    <message>
        <source>plan the quantity less this column</source>
        <translation>規劃扣除此欄後的數量</translation>
    </message>
</context>
<context>
    <name>choice.lock</name>
    <message>
        <source>%1 may not be turned</source>
        <translation>%1不可旋轉</translation>
    </message>
</context>
<context>
    <name>choice.lock-all</name>
    <message>
        <source>no panel may be turned</source>
        <translation>所有面板都不可旋轉</translation>
    </message>
</context>
<context>
    <name>choice.month-first</name>
    <message>
        <source>month, day, year</source>
        <translation>月、日、年</translation>
    </message>
</context>
<context>
    <name>choice.no-column</name>
    <message>
        <source>none of them</source>
        <translation>都不是</translation>
    </message>
</context>
<context>
    <name>choice.no-periods</name>
    <message>
        <source>plan all rows as one period</source>
        <translation>所有列當作一個期別規劃</translation>
    </message>
</context>
<context>
    <name>choice.nothing</name>
    <message>
        <source>it changes nothing</source>
        <translation>沒有影響</translation>
    </message>
</context>
<context>
    <name>choice.only</name>
    <message>
        <source>only %1</source>
        <translation>只要%1</translation>
    </message>
</context>
<context>
    <name>choice.pieces</name>
    <message>
        <source>each row is one panel</source>
        <translation>每列是一片面板</translation>
    </message>
</context>
<context>
    <name>choice.point</name>
    <message>
        <source>%1: the decimal sign is a point</source>
        <translation>%1：小數點符號是句點</translation>
    </message>
</context>
<context>
    <name>choice.read-column</name>
    <message>
        <source>read it all the same</source>
        <translation>仍然讀取</translation>
    </message>
</context>
<context>
    <name>choice.round-up</name>
    <message>
        <source>round the quantities up</source>
        <translation>數量無條件進位</translation>
    </message>
</context>
<context>
    <name>choice.rows-with</name>
    <message>
        <source>the rows with &quot;%1&quot;</source>
        <translation>值為「%1」的列</translation>
    </message>
</context>
<context>
    <name>choice.second-table</name>
    <message>
        <source>the table that starts here</source>
        <translation>從此處開始的表格</translation>
    </message>
</context>
<context>
    <name>choice.section-family</name>
    <message>
        <source>keep them, as the family &quot;%1&quot;</source>
        <translation>保留，並歸為產品族「%1」</translation>
    </message>
</context>
<context>
    <name>choice.shown</name>
    <message>
        <source>read such cells as &quot;%1&quot;</source>
        <translation>這類儲存格讀為「%1」</translation>
    </message>
</context>
<context>
    <name>choice.skip</name>
    <message>
        <source>leave out %1</source>
        <translation>排除%1</translation>
    </message>
</context>
<context>
    <name>choice.skip-column</name>
    <message>
        <source>leave it out</source>
        <translation>排除此欄</translation>
    </message>
</context>
<context>
    <name>choice.stored</name>
    <message>
        <source>take the results as they are stored</source>
        <translation>採用已儲存的結果</translation>
    </message>
</context>
<context>
    <name>choice.sum</name>
    <message>
        <source>the sum of columns %1</source>
        <translation>%1 各欄之和</translation>
    </message>
</context>
<context>
    <name>choice.times</name>
    <message>
        <source>the quantities × %1</source>
        <translation>數量 × %1</translation>
    </message>
</context>
<context>
    <name>choice.year-first</name>
    <message>
        <source>year, month, day</source>
        <translation>年、月、日</translation>
    </message>
</context>
<context>
    <name>choice.zero</name>
    <message>
        <source>take the struck quantities as 0</source>
        <translation>劃有刪除線的數量視為 0</translation>
    </message>
</context>
<context>
    <name>cuts</name>
    <message>
        <source>guillotine</source>
        <translation>一刀切</translation>
    </message>
    <message>
        <source>two-stage</source>
        <translation>兩階段</translation>
    </message>
    <message>
        <source>three-stage</source>
        <translation>三階段</translation>
    </message>
    <message>
        <source>free</source>
        <translation>自由切割</translation>
    </message>
</context>
<context>
    <name>cuts.unknown</name>
    <message>
        <source>&quot;%1&quot; is not a kind of cuts. Use guillotine, two-stage, three-stage or free.</source>
        <translation>「%1」不是切割方式。請使用 guillotine、two-stage、three-stage 或 free。</translation>
    </message>
</context>
<context>
    <name>encoding.broken-line</name>
    <message>
        <source>Line %1 has bytes that are not UTF-8. Retype the line, or choose the file&apos;s encoding.</source>
        <translation>第 %1 行含有非 UTF-8 的位元組。請重新輸入該行，或指定檔案的編碼。</translation>
    </message>
</context>
<context>
    <name>encoding.unknown</name>
    <message>
        <source>&quot;%1&quot; is not one of the encodings: %2.</source>
        <translation>「%1」不是下列編碼之一：%2。</translation>
    </message>
</context>
<context>
    <name>encoding.wrong</name>
    <message>
        <source>The file is not %1 text, or it is cut off. Choose its encoding.</source>
        <translation>檔案不是 %1 文字，或內容不完整。請指定編碼。</translation>
    </message>
</context>
<context>
    <name>engine.died</name>
    <message>
        <source>The engine ended unexpectedly. Your order and the best plan so far are kept.</source>
        <translation>引擎意外結束。您的訂單與目前最佳的計畫都已保留。</translation>
    </message>
</context>
<context>
    <name>engine.no-start</name>
    <message>
        <source>The engine &quot;%1&quot; could not be started. Install Glassplan again.</source>
        <translation>無法啟動引擎「%1」。請重新安裝 Glassplan。</translation>
    </message>
</context>
<context>
    <name>engine.unreadable</name>
    <message>
        <source>The engine&apos;s answer was refused. %1</source>
        <translation>引擎的回覆未被接受。%1</translation>
    </message>
</context>
<context>
    <name>enumerate.impossible</name>
    <message>
        <source>No choice among all possible patterns meets the order within the substrates available, the most patterns and the most surplus. The method %1 names the cause.</source>
        <translation>在可用基板數、排版種類上限與超產上限之內，任何排版組合都無法滿足訂單。%1方法可指出原因。</translation>
    </message>
</context>
<context>
    <name>enumerate.incomplete</name>
    <message>
        <source>Not every pattern could be listed. The method enumerate suits about ten panels a substrate or fewer. Allow more time, or use the method auto.</source>
        <translation>無法列出所有排版。enumerate 方法適用於每片基板約十片面板以內的情況。請延長時間，或改用 auto 方法。</translation>
    </message>
</context>
<context>
    <name>enumerate.too-many</name>
    <message>
        <source>More than %1 mixes of panels fit a substrate. The method %2 suits about ten panels a substrate or fewer, of a few sizes. Use the method %3.</source>
        <translation>一片基板可容納的面板組合超過 %1 種。%2方法適用於尺寸種類少、每片基板約十片面板以內的情況。請改用%3方法。</translation>
    </message>
</context>
<context>
    <name>exact.guillotine</name>
    <message>
        <source>The method %1 needs free cuts, and the job has guillotine cuts. The method %2 can honour them.</source>
        <translation>%1方法需要自由切割，但此工作採用一刀切。%2方法可遵守此規則。</translation>
    </message>
</context>
<context>
    <name>exact.shortage</name>
    <message>
        <source>The order needs at least %1 substrates, and only %2 are available.</source>
        <translation>訂單至少需要 %1 片基板，但只有 %2 片可用。</translation>
    </message>
</context>
<context>
    <name>exact.substrates</name>
    <message>
        <source>The method %2 takes one kind of substrate, and the job has %1. Use the method %3.</source>
        <translation>%2方法只接受一種基板，但此工作有 %1 種。請改用%3方法。</translation>
    </message>
</context>
<context>
    <name>exact.too-many</name>
    <message>
        <source>The method %3 places each panel singly, and takes at most %1. The order has %2. Use the method %4.</source>
        <translation>%3方法逐片排放面板，最多 %1 片，但訂單有 %2 片。請改用%4方法。</translation>
    </message>
</context>
<context>
    <name>existing.breaks-rule</name>
    <message>
        <source>It is not used. %1</source>
        <translation>未採用。%1</translation>
    </message>
</context>
<context>
    <name>existing.no-substrate</name>
    <message>
        <source>It is not used: the job has no substrate of %1.</source>
        <translation>未採用：此工作沒有 %1 的基板。</translation>
    </message>
    <message>
        <source>The job has no substrate of %1.</source>
        <translation>此工作沒有 %1 的基板。</translation>
    </message>
</context>
<context>
    <name>existing.not-ordered</name>
    <message>
        <source>No panel of the size of &quot;%1&quot; is ordered, so its places stay empty.</source>
        <translation>訂單中沒有與「%1」同尺寸的面板，因此其位置留空。</translation>
    </message>
</context>
<context>
    <name>export.drawing</name>
    <message>
        <source>It could not be drawn. Check the page size and the margins, or export one pattern at a time.</source>
        <translation>無法繪製。請檢查紙張大小與邊界，或一次只匯出一種排版。</translation>
    </message>
</context>
<context>
    <name>export.ending</name>
    <message>
        <source>The name must end in one of: %1.</source>
        <translation>檔名必須以下列其中之一結尾：%1。</translation>
    </message>
</context>
<context>
    <name>export.idle</name>
    <message>
        <source>That pattern is not run in that period.</source>
        <translation>該排版在該期沒有投片。</translation>
    </message>
</context>
<context>
    <name>export.language</name>
    <message>
        <source>&quot;%1&quot; is not a language. Use en, zh_TW or zh_CN.</source>
        <translation>「%1」不是支援的語言。請使用 en、zh_TW 或 zh_CN。</translation>
    </message>
</context>
<context>
    <name>export.no-periods</name>
    <message>
        <source>The plan has no periods.</source>
        <translation>此計畫沒有期別。</translation>
    </message>
</context>
<context>
    <name>export.paper</name>
    <message>
        <source>&quot;%1&quot; is not a paper size. Use A4, A3 or Letter.</source>
        <translation>「%1」不是紙張大小。請使用 A4、A3 或 Letter。</translation>
    </message>
</context>
<context>
    <name>export.pattern</name>
    <message>
        <source>The plan&apos;s patterns are numbered from 1 to %1.</source>
        <translation>此計畫的排版編號為 1 到 %1。</translation>
    </message>
</context>
<context>
    <name>export.period</name>
    <message>
        <source>Only a PDF can be of one period.</source>
        <translation>只有 PDF 可以只包含一期。</translation>
    </message>
</context>
<context>
    <name>file.cannot-read</name>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>無法讀取 %1：%2。</translation>
    </message>
</context>
<context>
    <name>file.cannot-write</name>
    <message>
        <source>Cannot save %1: %2. No file was changed.</source>
        <translation>無法儲存 %1：%2。未變更任何檔案。</translation>
    </message>
</context>
<context>
    <name>file.denied</name>
    <message>
        <source>access is denied, or the file or its folder is read-only or in use</source>
        <translation>存取被拒，或檔案、所在資料夾為唯讀或正在使用中</translation>
    </message>
</context>
<context>
    <name>file.disk-full</name>
    <message>
        <source>the disk is full</source>
        <translation>磁碟已滿</translation>
    </message>
</context>
<context>
    <name>file.is-folder</name>
    <message>
        <source>it is a folder</source>
        <translation>這是資料夾</translation>
    </message>
</context>
<context>
    <name>file.missing</name>
    <message>
        <source>there is no such file or folder</source>
        <translation>找不到此檔案或資料夾</translation>
    </message>
</context>
<context>
    <name>file.newer</name>
    <message>
        <source>This is version %1 of &quot;%2&quot;, from a newer Glassplan. This one reads up to version %3.</source>
        <translation>這是「%2」的第 %1 版，由較新的 Glassplan 建立。本程式最多可讀取第 %3 版。</translation>
    </message>
</context>
<context>
    <name>file.no-such-version</name>
    <message>
        <source>There is no version %1.</source>
        <translation>沒有第 %1 版。</translation>
    </message>
</context>
<context>
    <name>file.too-large</name>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>檔案超過 %1 MB 的上限。</translation>
    </message>
</context>
<context>
    <name>file.wrong-format</name>
    <message>
        <source>This is a &quot;%1&quot; file, not a &quot;%2&quot; file.</source>
        <translation>這是「%1」檔案，不是「%2」檔案。</translation>
    </message>
</context>
<context>
    <name>format</name>
    <message>
        <source>PDF printout</source>
        <translation>PDF 報表</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 活頁簿</translation>
    </message>
    <message>
        <source>DXF drawing</source>
        <translation>DXF 圖檔</translation>
    </message>
    <message>
        <source>SVG picture</source>
        <translation>SVG 圖片</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG 圖片</translation>
    </message>
    <message>
        <source>CSV list of placements</source>
        <translation>CSV 面板位置清單</translation>
    </message>
</context>
<context>
    <name>format.aspect</name>
    <message>
        <source>Write it as in 16:9.</source>
        <translation>請寫成 16:9 的形式。</translation>
    </message>
</context>
<context>
    <name>format.border</name>
    <message>
        <source>Enter from 0 to 1000 mm.</source>
        <translation>請輸入 0 至 1000 mm。</translation>
    </message>
</context>
<context>
    <name>format.diagonal</name>
    <message>
        <source>Enter from 0.1 to 1000 inches.</source>
        <translation>請輸入 0.1 至 1000 吋。</translation>
    </message>
</context>
<context>
    <name>ga.too-many-genes</name>
    <message>
        <source>A population of %1 is too large for this job, whose chromosomes have %2 genes. Make it at most %3, or use the method %4.</source>
        <translation>此工作的染色體有 %2 個基因，族群大小 %1 過大。請設為 %3 以下，或改用%4方法。</translation>
    </message>
</context>
<context>
    <name>generator</name>
    <message>
        <source>Patterns from the genetic algorithm</source>
        <translation>基因演算法找到的排版</translation>
    </message>
    <message>
        <source>Patterns from the exact layout search</source>
        <translation>精確排版搜尋得到的排版</translation>
    </message>
    <message>
        <source>Patterns fitted to the rest of the order</source>
        <translation>依剩餘訂單產生的排版</translation>
    </message>
    <message>
        <source>Patterns from repacking substrates</source>
        <translation>重排基板找到的排版</translation>
    </message>
    <message>
        <source>Patterns with interlocking panels</source>
        <translation>面板交錯排列的排版</translation>
    </message>
    <message>
        <source>Patterns of plain rows</source>
        <translation>逐列排列的排版</translation>
    </message>
    <message>
        <source>Patterns taken from batch</source>
        <translation>取自單一切割的排版</translation>
    </message>
    <message>
        <source>Patterns that the fab already has</source>
        <translation>廠內既有的排版</translation>
    </message>
    <message>
        <source>Patterns from the full list</source>
        <translation>取自完整清單的排版</translation>
    </message>
    <message>
        <source>Patterns from other computers</source>
        <translation>來自其他電腦的排版</translation>
    </message>
    <message>
        <source>Patterns from the exact model</source>
        <translation>精確模型找到的排版</translation>
    </message>
    <message>
        <source>Patterns from the starting plan</source>
        <translation>取自初始計畫的排版</translation>
    </message>
</context>
<context>
    <name>glassplan::AnswerBar</name>
    <message>
        <source>Laying out batch</source>
        <translation>正在排單一切割</translation>
    </message>
    <message>
        <source>Breeding patterns</source>
        <translation>正在演化排版</translation>
    </message>
    <message>
        <source>Raising the bound</source>
        <translation>正在提高下界</translation>
    </message>
    <message>
        <source>Choosing patterns</source>
        <translation>正在挑選排版</translation>
    </message>
    <message>
        <source>Improving the plan</source>
        <translation>正在改善計畫</translation>
    </message>
    <message>
        <source>Saving set-ups</source>
        <translation>正在減少換線</translation>
    </message>
    <message>
        <source>Listing patterns</source>
        <translation>正在列舉排版</translation>
    </message>
    <message>
        <source>Solving the model</source>
        <translation>正在求解模型</translation>
    </message>
    <message>
        <source>Optimising</source>
        <translation>正在最佳化</translation>
    </message>
    <message>
        <source>Share of the time limit used</source>
        <translation>已用時間占時間上限的比例</translation>
    </message>
    <message>
        <source>Optimising…</source>
        <translation>正在最佳化…</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>已過時</translation>
    </message>
    <message>
        <source>No plan that meets the rules costs less.</source>
        <translation>符合規則的計畫中，沒有成本更低的。</translation>
    </message>
    <message>
        <source>%1… %2 s</source>
        <translation>%1… %2 秒</translation>
    </message>
    <message>
        <source>Tracing the trade-off</source>
        <translation>正在計算取捨曲線</translation>
    </message>
    <message>
        <source>Waiting for other scenarios</source>
        <translation>等待其他情境完成</translation>
    </message>
    <message>
        <source>Stopped: the best plan so far</source>
        <translation>已停止：目前最佳的計畫</translation>
    </message>
    <message>
        <source>Took %1 s</source>
        <translation>耗時 %1 秒</translation>
    </message>
    <message>
        <source>The run was stopped before it had a plan.</source>
        <translation>尚未得到計畫就已停止。</translation>
    </message>
    <message>
        <source>There is no batch plan to compare with. %1</source>
        <translation>沒有可供比較的單一切割計畫。%1</translation>
    </message>
    <message>
        <source>The scenario has changed. Optimise (F5) to bring the plan up to date.</source>
        <translation>情境已變更。請按「最佳化」（F5）更新計畫。</translation>
    </message>
    <message>
        <source>Kept the earlier, better plan</source>
        <translation>已保留先前較佳的計畫</translation>
    </message>
    <message>
        <source>This is the plan from before the change.</source>
        <translation>這是變更前的計畫。</translation>
    </message>
    <message>
        <source>Large surplus of %1: %2 beyond the %3 needed. Its Most surplus can limit that.</source>
        <translation>%1 大量超產：需要 %3 片，多出 %2 片。可用其「超產上限」加以限制。</translation>
    </message>
    <message>
        <source>Use That Plan</source>
        <translation>採用該計畫</translation>
    </message>
    <message>
        <source>That also sets the rule Most patterns. Undo brings the cheapest plan back.</source>
        <translation>這也會設定「排版種類上限」規則。按「復原」可回到成本最低的計畫。</translation>
    </message>
    <message>
        <source>%1 left unsold</source>
        <translation>未售 %1</translation>
    </message>
    <message>
        <source>Open the Plan That Delivers Most</source>
        <translation>開啟交貨最多的計畫</translation>
    </message>
    <message>
        <source>It becomes a new scenario, whose order is cut down to what it delivers.</source>
        <translation>它會成為新的情境，訂單縮減為實際可交貨的數量。</translation>
    </message>
    <message>
        <source>Large surplus of %1: %2 beyond the %3 needed. A lower lock would make less.</source>
        <translation>%1 超產過多：需要 %3 片，多出 %2 片。調低鎖定數量可以減少超產。</translation>
    </message>
    <message>
        <source>Planning without the locks</source>
        <translation>正在規劃不鎖定的計畫</translation>
    </message>
</context>
<context>
    <name>glassplan::BalancePage</name>
    <message>
        <source>The panel whose balance is shown</source>
        <translation>要顯示供需的面板</translation>
    </message>
    <message>
        <source>Its balance in each period</source>
        <translation>該面板各期的供需</translation>
    </message>
</context>
<context>
    <name>glassplan::ColumnChooser</name>
    <message>
        <source>Columns to read</source>
        <translation>要讀取的欄</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名稱(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>寬度(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>高度(&amp;H)</translation>
    </message>
    <message>
        <source>Or both in one</source>
        <translation>或兩者同欄</translation>
    </message>
    <message>
        <source>A column with sizes such as 850 × 540.</source>
        <translation>內容如 850 × 540 的尺寸欄。</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>數量(&amp;Q)</translation>
    </message>
    <message>
        <source>Each column from the quantity to this one is a period.</source>
        <translation>從數量欄到此欄，每一欄是一個期別。</translation>
    </message>
    <message>
        <source>&amp;Last period</source>
        <translation>最後期別(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;More columns</source>
        <translation>更多欄(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>單位(&amp;U)</translation>
    </message>
    <message>
        <source>May ro&amp;tate</source>
        <translation>可旋轉(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Yield</source>
        <translation>良率(&amp;Y)</translation>
    </message>
    <message>
        <source>Most surplus</source>
        <translation>超產上限</translation>
    </message>
    <message>
        <source>Due date</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>Less delivered</source>
        <translation>扣除已交數量</translation>
    </message>
    <message>
        <source>Made on</source>
        <translation>可用基板</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>Glass type</source>
        <translation>玻璃種類</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>產品族</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>庫存</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>售價</translation>
    </message>
    <message>
        <source>Least quantity</source>
        <translation>最低數量</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>持有成本</translation>
    </message>
    <message>
        <source>Late cost</source>
        <translation>延遲成本</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>（無）</translation>
    </message>
</context>
<context>
    <name>glassplan::ComparisonTable</name>
    <message>
        <source>Comparison of scenarios</source>
        <translation>情境比較</translation>
    </message>
</context>
<context>
    <name>glassplan::ComparisonView</name>
    <message>
        <source>Comparison of scenarios</source>
        <translation>情境比較</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>圖表</translation>
    </message>
    <message>
        <source>Patterns side by side</source>
        <translation>排版並列</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>收斂過程</translation>
    </message>
    <message>
        <source>Plan on the left</source>
        <translation>左側計畫</translation>
    </message>
    <message>
        <source>Plan on the right</source>
        <translation>右側計畫</translation>
    </message>
    <message>
        <source>Optimise a scenario to see its patterns here.</source>
        <translation>將情境最佳化後，這裡會顯示其排版。</translation>
    </message>
    <message>
        <source>%1: batch</source>
        <translation>%1：單一切割</translation>
    </message>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1（已過時）</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>全部勾選</translation>
    </message>
</context>
<context>
    <name>glassplan::ConvergencePlot</name>
    <message>
        <source>Progress of the search</source>
        <translation>搜尋進度</translation>
    </message>
    <message>
        <source>Substrates</source>
        <translation>投片量</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>(stretched axis)</source>
        <translation>（座標軸局部放大）</translation>
    </message>
    <message>
        <source>Batch %1</source>
        <translation>單一切割 %1</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜尋</translation>
    </message>
    <message>
        <source>Best %1</source>
        <translation>目前最佳 %1</translation>
    </message>
    <message>
        <source>Bound %1</source>
        <translation>下界 %1</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>A run&apos;s progress is drawn here.</source>
        <translation>求解進度會顯示在這裡。</translation>
    </message>
    <message>
        <source>The optimum lies between the best plan and the bound; where they meet, it is proven. &quot;Search&quot; is what the patterns found so far would need if substrates could be split, but never less than the bound. The axis is stretched near the best plan when the gap is too small to see.</source>
        <translation>最佳解介於目前最佳計畫與下界之間；兩者相會即證明為最佳解。「搜尋」是假設基板可以分割時，目前找到的排版所需的用量，但不會低於下界。差距小到看不清時，座標軸會在最佳計畫附近放大。</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>毛利</translation>
    </message>
</context>
<context>
    <name>glassplan::DiagonalDialog</name>
    <message>
        <source>Add Panel by Diagonal</source>
        <translation>依對角線新增面板</translation>
    </message>
    <message>
        <source>Diagonal (in)</source>
        <translation>對角線（吋）</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>數量</translation>
    </message>
    <message>
        <source>The border lies on each side of the picture. It is an assumption until you enter your product&apos;s figure.</source>
        <translation>邊框位於顯示區的四邊。此數值只是假設，請輸入產品的實際數值。</translation>
    </message>
    <message>
        <source>Outline: %1</source>
        <translation>外形：%1</translation>
    </message>
    <message>
        <source>Enter from 1 to 1,000,000,000.</source>
        <translation>請輸入 1 至 1,000,000,000。</translation>
    </message>
</context>
<context>
    <name>glassplan::Document</name>
    <message>
        <source>Scenario 1</source>
        <translation>情境 1</translation>
    </message>
    <message>
        <source>duplicate scenario</source>
        <translation>複製情境</translation>
    </message>
    <message>
        <source>delete scenario</source>
        <translation>刪除情境</translation>
    </message>
    <message>
        <source>move scenario</source>
        <translation>移動情境</translation>
    </message>
    <message>
        <source>rename scenario</source>
        <translation>重新命名情境</translation>
    </message>
    <message>
        <source>adopt plan</source>
        <translation>採用計畫</translation>
    </message>
</context>
<context>
    <name>glassplan::FieldEdit</name>
    <message>
        <source>no limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>change rule</source>
        <translation>變更規則</translation>
    </message>
</context>
<context>
    <name>glassplan::FigureTable</name>
    <message>
        <source>Batch</source>
        <translation>單一切割</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>混合切割</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>差異</translation>
    </message>
    <message>
        <source>One size on each substrate, under the same rules.</source>
        <translation>規則相同，但每片基板只切一種尺寸。</translation>
    </message>
    <message>
        <source>This plan.</source>
        <translation>本計畫。</translation>
    </message>
    <message>
        <source>Substrates</source>
        <translation>投片量</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Glass utilisation</source>
        <translation>玻璃利用率</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>排版種類數</translation>
    </message>
    <message>
        <source>Surplus panels</source>
        <translation>超產片數</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>面板</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>訂購量</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>需切數</translation>
    </message>
    <message>
        <source>Surplus, batch</source>
        <translation>單一切割 超產</translation>
    </message>
    <message>
        <source>Surplus, mixed</source>
        <translation>混合切割 超產</translation>
    </message>
    <message>
        <source>The quantity divided by the yield.</source>
        <translation>訂購量除以良率。</translation>
    </message>
    <message>
        <source>What this plan cuts.</source>
        <translation>本計畫切出的片數。</translation>
    </message>
    <message>
        <source>Panels beyond those needed.</source>
        <translation>超出需切數的片數。</translation>
    </message>
    <message>
        <source>Patterns found by “%1”</source>
        <translation>由「%1」找到的排版</translation>
    </message>
    <message>
        <source>Generations bred</source>
        <translation>演化代數</translation>
    </message>
    <message>
        <source>Maximal patterns</source>
        <translation>極大排版數</translation>
    </message>
    <message>
        <source>Substrates in the model</source>
        <translation>模型中的基板數</translation>
    </message>
    <message>
        <source>Binary variables</source>
        <translation>二元變數</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>變數</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>限制式</translation>
    </message>
    <message>
        <source>Lower bound on the used length</source>
        <translation>使用長度下界</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>本計畫</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Of that, set-ups</source>
        <translation>其中換線成本</translation>
    </message>
    <message>
        <source>Lower bound on the cost</source>
        <translation>成本下界</translation>
    </message>
    <message>
        <source>Glass area (m²)</source>
        <translation>玻璃面積（m²）</translation>
    </message>
    <message>
        <source>Used length (%1)</source>
        <translation>使用長度（%1）</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>產出數</translation>
    </message>
    <message>
        <source>pt</source>
        <extracomment>Percentage points</extracomment>
        <translation>個百分點</translation>
    </message>
    <message>
        <source>Lost by mixing</source>
        <translation>混切損失</translation>
    </message>
    <message>
        <source>What the rule Yield when mixed takes off those made.</source>
        <translation>依「混切良率」從產出中扣除的片數。</translation>
    </message>
    <message>
        <source>By how much the best plan rises if 1,000 more of this size alone are ordered. Where that is not proven to the last substrate, it lies in the range that is shown.</source>
        <translation>只有此尺寸多訂 1,000 片時，最佳計畫會增加多少。若未能精確證明，實際數字必在所示範圍內。</translation>
    </message>
    <message>
        <source>One size on each substrate, under the same rules but for the limit on patterns.</source>
        <translation>每片基板只切一種尺寸；除排版種類上限外，規則相同。</translation>
    </message>
    <message>
        <source>More</source>
        <translation>多出</translation>
    </message>
    <message>
        <source>Proven</source>
        <translation>已證明</translation>
    </message>
    <message>
        <source>Above the cheapest plan.</source>
        <translation>高於成本最低計畫的比例。</translation>
    </message>
    <message>
        <source>No plan of so few patterns costs less.</source>
        <translation>排版種類這麼少的計畫，成本不可能更低。</translation>
    </message>
    <message>
        <source>%1 (knee)</source>
        <extracomment>The number of patterns where the trade-off curve bends</extracomment>
        <translation>%1（轉折點）</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>毛利</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>營收</translation>
    </message>
    <message>
        <source>Left unsold</source>
        <translation>未售數量</translation>
    </message>
    <message>
        <source>What is delivered beyond the stock, divided by the yield.</source>
        <translation>庫存以外的交貨量除以良率。</translation>
    </message>
    <message>
        <source>Unsold, batch</source>
        <translation>未售（單一）</translation>
    </message>
    <message>
        <source>Unsold, mixed</source>
        <translation>未售（混合）</translation>
    </message>
    <message>
        <source>Upper bound on the margin</source>
        <translation>毛利上界</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>減少</translation>
    </message>
    <message>
        <source>Below the best margin.</source>
        <translation>低於最高毛利的比例。</translation>
    </message>
    <message>
        <source>No plan of so few patterns earns more.</source>
        <translation>排版數這麼少的計畫，毛利都不會更高。</translation>
    </message>
</context>
<context>
    <name>glassplan::GenerationsDialog</name>
    <message>
        <source>%1 does not fit</source>
        <translation>放不下 %1</translation>
    </message>
    <message>
        <source>Compare Generations</source>
        <translation>比較世代</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>世代</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>世代</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Cost of one</source>
        <translation>每片成本</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Plans this order on each ticked generation, as a new scenario with the same edge and rules. The costs assume the same price per square metre as “%1”: type your own where you know them.</source>
        <translation>在每個勾選的世代上規劃此訂單，各成為一個新情境，留邊與規則不變。成本假設每平方公尺的價格與「%1」相同；若已知實際成本，請直接輸入。</translation>
    </message>
    <message>
        <source>this scenario</source>
        <translation>目前的情境</translation>
    </message>
    <message>
        <source>no existing pattern is for it</source>
        <translation>沒有適用的既有排版</translation>
    </message>
    <message>
        <source>Made on is set aside: every panel may be made on each generation.</source>
        <translation>此處不套用「可用基板」：每種面板都可在各世代上生產。</translation>
    </message>
    <message>
        <source>A locked pattern is set aside on the generations that it was not drawn for.</source>
        <translation>鎖定的排版在尺寸不同的世代上不予考慮。</translation>
    </message>
</context>
<context>
    <name>glassplan::ImportDialog</name>
    <message>
        <source>Import an Order</source>
        <translation>匯入訂單</translation>
    </message>
    <message>
        <source>The pasted cells cannot be imported.</source>
        <translation>無法匯入貼上的儲存格。</translation>
    </message>
    <message>
        <source>%1 cannot be imported.</source>
        <translation>無法匯入 %1。</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>訂單</translation>
    </message>
    <message>
        <source>Import Pasted Cells</source>
        <translation>匯入貼上的儲存格</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>匯入 %1</translation>
    </message>
    <message>
        <source>Preview of the order</source>
        <translation>訂單預覽</translation>
    </message>
    <message>
        <source>Problems and notes</source>
        <translation>問題與說明</translation>
    </message>
    <message>
        <source>Work&amp;sheet</source>
        <translation>工作表(&amp;S)</translation>
    </message>
    <message>
        <source>The worksheet that holds the order.</source>
        <translation>訂單所在的工作表。</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>編碼(&amp;E)</translation>
    </message>
    <message>
        <source>Try another if the names look wrong.</source>
        <translation>若名稱變成亂碼，請改選其他編碼。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>無</translation>
    </message>
    <message>
        <source>Header r&amp;ow</source>
        <translation>標題列(&amp;O)</translation>
    </message>
    <message>
        <source>The row that names the columns. Rows above it are skipped.</source>
        <translation>欄位名稱所在的列。其上方各列會略過。</translation>
    </message>
    <message>
        <source>&amp;Default unit</source>
        <translation>預設單位(&amp;D)</translation>
    </message>
    <message>
        <source>For lengths whose cell, header and title state no unit.</source>
        <translation>用於儲存格、標題列與表格標題都未註明單位的長度。</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自動偵測</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>句點：1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>逗號：1.234,5</translation>
    </message>
    <message>
        <source>De&amp;cimal sign</source>
        <translation>小數點符號(&amp;C)</translation>
    </message>
    <message>
        <source>Decides what a number such as 1.250 means.</source>
        <translation>決定 1.250 這類數字的意義。</translation>
    </message>
    <message>
        <source>&amp;Replace the order</source>
        <translation>取代現有訂單(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Add to the order</source>
        <translation>加入現有訂單(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>匯入(&amp;I)</translation>
    </message>
    <message>
        <source>Correct the choices above, or untick the faulty rows.</source>
        <translation>請修正上方的選項，或取消勾選有誤的列。</translation>
    </message>
    <message numerus="yes">
        <source>%n size(s), total quantity %1</source>
        <translation>
            <numerusform>%n 種尺寸，共 %1 片</numerusform>
        </translation>
    </message>
    <message>
        <source>Rename the &amp;job</source>
        <translation>重新命名工作(&amp;J)</translation>
    </message>
    <message>
        <source>Gives the job the file&apos;s name, which the printouts show.</source>
        <translation>以檔案名稱作為工作名稱，列印時會顯示。</translation>
    </message>
    <message>
        <source>A panel that is in the order already keeps what the file does not state.</source>
        <translation>訂單中已有的面板，會保留檔案未指定的設定。</translation>
    </message>
    <message numerus="yes">
        <source>Answer %n question(s) above. If no choice is right, mend the sheet.</source>
        <translation>
            <numerusform>請回答上方的 %n 個問題。若選項都不對，請修改工作表。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>glassplan::ImportPreview</name>
    <message>
        <source>Read as</source>
        <translation>讀取結果</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>標題列</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%2，%1 片</translation>
    </message>
    <message>
        <source>not to be turned</source>
        <translation>不可旋轉</translation>
    </message>
    <message>
        <source>yield %1</source>
        <translation>良率 %1</translation>
    </message>
    <message>
        <source>most surplus %1</source>
        <translation>超產上限 %1</translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n 個期別</numerusform>
        </translation>
    </message>
    <message>
        <source>family %1</source>
        <translation>產品族 %1</translation>
    </message>
</context>
<context>
    <name>glassplan::InputPane</name>
    <message>
        <source>Input</source>
        <translation>輸入</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>訂單</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>Rules (%1)</source>
        <translation>規則（%1）</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>進階</translation>
    </message>
    <message>
        <source>Advanced (%1)</source>
        <translation>進階（%1）</translation>
    </message>
    <message>
        <source>Existing patterns</source>
        <translation>既有排版</translation>
    </message>
    <message>
        <source>Existing patterns (%1)</source>
        <translation>既有排版（%1）</translation>
    </message>
</context>
<context>
    <name>glassplan::JobLine</name>
    <message>
        <source>shown on printouts</source>
        <translation>顯示於報表上</translation>
    </message>
    <message>
        <source>rename job</source>
        <translation>變更工作名稱</translation>
    </message>
    <message>
        <source>Converts every length. You can also type a unit into a cell, as in 85 cm.</source>
        <translation>換算所有長度。也可以在儲存格中連同單位輸入，例如 85 cm。</translation>
    </message>
    <message>
        <source>change unit</source>
        <translation>變更單位</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>工作</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>單位</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>間距</translation>
    </message>
    <message>
        <source>It is shown beside costs, as USD or NT$. Nothing is converted.</source>
        <translation>顯示在成本旁，例如 USD 或 NT$。不做任何換算。</translation>
    </message>
    <message>
        <source>change currency</source>
        <translation>變更幣別</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>幣別</translation>
    </message>
</context>
<context>
    <name>glassplan::JobTableModel</name>
    <message numerus="yes">
        <source>%n panel(s) from one substrate %1</source>
        <translation>
            <numerusform>一片 %1 基板可切 %n 片面板</numerusform>
        </translation>
    </message>
    <message>
        <source>New panel</source>
        <translation>新增面板</translation>
    </message>
    <message>
        <source>New substrate</source>
        <translation>新增基板</translation>
    </message>
    <message>
        <source>Batch cuts</source>
        <translation>切割 片數</translation>
    </message>
    <message>
        <source>How many of this panel alone fit on one substrate, under the rules. With several substrates, it is the one that makes the panel cheapest.</source>
        <translation>依規則，一片基板只切此面板時的切割片數。有多種基板時，取此面板成本最低的一種。</translation>
    </message>
    <message>
        <source>Glass used</source>
        <translation>玻璃 利用率</translation>
    </message>
    <message>
        <source>The glass utilisation of those batch cuts.</source>
        <translation>上述單一切割的玻璃利用率。</translation>
    </message>
    <message>
        <source>clear cells</source>
        <translation>清除儲存格</translation>
    </message>
    <message>
        <source>edit cells</source>
        <translation>編輯儲存格</translation>
    </message>
    <message>
        <source>paste</source>
        <translation>貼上</translation>
    </message>
    <message>
        <source>The pasted cells reach past the last column. Those beyond it were left out.</source>
        <translation>貼上的儲存格超出最後一欄，超出的部分已略過。</translation>
    </message>
    <message>
        <source>sort rows</source>
        <translation>排序</translation>
    </message>
    <message>
        <source>insert rows</source>
        <translation>插入列</translation>
    </message>
    <message>
        <source>duplicate rows</source>
        <translation>複製列</translation>
    </message>
    <message>
        <source>delete rows</source>
        <translation>刪除列</translation>
    </message>
    <message>
        <source>Nothing was added: a job can have at most %1 sizes.</source>
        <translation>未新增任何內容：一個工作最多只能有 %1 種尺寸。</translation>
    </message>
    <message>
        <source>Nothing was added: a job can have at most %1 substrates.</source>
        <translation>未新增任何內容：一個工作最多只能有 %1 種基板。</translation>
    </message>
    <message>
        <source>Nothing was pasted: the heading &quot;%1&quot; would not stand over its own period.</source>
        <translation>未貼上任何內容：標題「%1」沒有對準它所屬的期別。</translation>
    </message>
    <message>
        <source>fill down</source>
        <translation>向下填滿</translation>
    </message>
</context>
<context>
    <name>glassplan::LockField</name>
    <message>
        <source>Lock at</source>
        <translation>鎖定為</translation>
    </message>
    <message>
        <source>The plan runs it exactly so often, over all periods. Without a lock, it runs as often as pays.</source>
        <translation>計畫在所有期別合計恰好投入這個數量。不鎖定時，划算多少就用多少。</translation>
    </message>
    <message>
        <source>Substrates that it is locked at</source>
        <translation>鎖定的基板數量</translation>
    </message>
    <message>
        <source>substrates</source>
        <translation>片基板</translation>
    </message>
    <message>
        <source>lock pattern</source>
        <translation>鎖定排版</translation>
    </message>
    <message>
        <source>unlock pattern</source>
        <translation>解除鎖定排版</translation>
    </message>
</context>
<context>
    <name>glassplan::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>檔案(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>開新專案(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開啟(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a &amp;Folder of Results…</source>
        <translation>開啟結果資料夾(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Import Order…</source>
        <translation>匯入訂單(&amp;I)…</translation>
    </message>
    <message>
        <source>Reads the panels from an Excel or CSV file.</source>
        <translation>從 Excel 或 CSV 檔案讀入面板。</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>儲存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存新檔(&amp;A)…</translation>
    </message>
    <message>
        <source>Export P&amp;DF…</source>
        <translation>匯出 PDF(&amp;D)…</translation>
    </message>
    <message>
        <source>A summary and a floor sheet for each pattern, or the comparison while that is shown.</source>
        <translation>摘要，以及每種排版一頁的現場作業單；顯示比較時則為比較報表。</translation>
    </message>
    <message>
        <source>&amp;Export as Excel, CSV, DXF or Picture…</source>
        <translation>匯出為 Excel、CSV、DXF 或圖片(&amp;E)…</translation>
    </message>
    <message>
        <source>Export &amp;Job File…</source>
        <translation>匯出工作檔(&amp;J)…</translation>
    </message>
    <message>
        <source>Export P&amp;lan File…</source>
        <translation>匯出計畫檔(&amp;L)…</translation>
    </message>
    <message>
        <source>Page Set-&amp;up…</source>
        <translation>版面設定(&amp;U)…</translation>
    </message>
    <message>
        <source>Print Pre&amp;view…</source>
        <translation>預覽列印(&amp;V)…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>列印(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>結束(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編輯(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>復原(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>復原(&amp;U) %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>重做(&amp;R) %1</translation>
    </message>
    <message>
        <source>&amp;Scenario</source>
        <translation>情境(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Duplicate Scenario</source>
        <translation>複製情境(&amp;D)</translation>
    </message>
    <message>
        <source>Makes a copy to change and compare: what if…?</source>
        <translation>建立一份副本來修改並比較：如果……會怎樣？</translation>
    </message>
    <message>
        <source>What if…</source>
        <translation>假設情境…</translation>
    </message>
    <message>
        <source>&amp;Rename Scenario…</source>
        <translation>重新命名情境(&amp;R)…</translation>
    </message>
    <message>
        <source>De&amp;lete Scenario</source>
        <translation>刪除情境(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Add Scenarios from Files…</source>
        <translation>從檔案加入情境(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Next Scenario</source>
        <translation>下一個情境(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous Scenario</source>
        <translation>上一個情境(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Compare Scenarios</source>
        <translation>比較情境(&amp;C)</translation>
    </message>
    <message>
        <source>Compare &amp;Generations…</source>
        <translation>比較世代(&amp;G)…</translation>
    </message>
    <message>
        <source>Plans this order on each substrate generation, to compare glass area and cost.</source>
        <translation>在各世代基板上規劃此訂單，比較玻璃面積與成本。</translation>
    </message>
    <message>
        <source>Compare &amp;Methods</source>
        <translation>比較方法(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>計畫(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Optimise</source>
        <translation>最佳化(&amp;O)</translation>
    </message>
    <message>
        <source>Finds the plan that needs the least glass.</source>
        <translation>找出玻璃用量最少的計畫。</translation>
    </message>
    <message>
        <source>Optimise &amp;All</source>
        <translation>全部最佳化(&amp;A)</translation>
    </message>
    <message>
        <source>Optimises every scenario whose plan is missing or out of date.</source>
        <translation>最佳化所有尚無計畫或計畫已過時的情境。</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>Keeps the best plan so far.</source>
        <translation>保留目前最佳的計畫。</translation>
    </message>
    <message>
        <source>Optimise as You &amp;Type</source>
        <translation>輸入時自動最佳化(&amp;T)</translation>
    </message>
    <message>
        <source>Trace the Trade-off &amp;Curve</source>
        <translation>計算取捨曲線(&amp;C)</translation>
    </message>
    <message>
        <source>Finds the least cost for each number of patterns.</source>
        <translation>找出每個排版種類數下的最低成本。</translation>
    </message>
    <message>
        <source>Go to First &amp;Problem</source>
        <translation>前往第一個問題(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>檢視(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Order</source>
        <translation>訂單(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Rules</source>
        <translation>規則(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>進階(&amp;A)</translation>
    </message>
    <message>
        <source>Re&amp;sults</source>
        <translation>結果(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>說明(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>快速鍵(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About Glassplan</source>
        <translation>關於 Glassplan(&amp;A)</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Autosave failed, so save your work yourself. %1</source>
        <translation>自動儲存失敗，請自行儲存。%1</translation>
    </message>
    <message>
        <source>Open Example</source>
        <translation>開啟範例</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>compare generations</source>
        <translation>比較世代</translation>
    </message>
    <message>
        <source>compare methods</source>
        <translation>比較方法</translation>
    </message>
    <message>
        <source>Optimises again after each change.</source>
        <translation>每次變更後自動重新最佳化。</translation>
    </message>
    <message>
        <source>As you type</source>
        <translation>即時</translation>
    </message>
    <message>
        <source>&amp;Enlarge the Results</source>
        <translation>放大結果(&amp;E)</translation>
    </message>
    <message>
        <source>Export PDF of One Period…</source>
        <translation>匯出單期 PDF…</translation>
    </message>
    <message>
        <source>Prin&amp;t One Period…</source>
        <translation>列印單期(&amp;T)…</translation>
    </message>
    <message>
        <source>Peri&amp;ods…</source>
        <translation>期別(&amp;O)…</translation>
    </message>
    <message>
        <source>Roll &amp;Forward</source>
        <translation>滾動至下一期(&amp;F)</translation>
    </message>
    <message>
        <source>Makes the next period&apos;s scenario, with the stock, the backlog and the patterns that the first leaves.</source>
        <translation>以第一期留下的庫存、欠交量與排版，建立下一期的情境。</translation>
    </message>
    <message>
        <source>roll forward</source>
        <translation>滾動至下一期</translation>
    </message>
    <message>
        <source>Sets the scenarios against a baseline.</source>
        <translation>將各情境與基準比較。</translation>
    </message>
    <message>
        <source>&amp;Draw a Pattern</source>
        <translation>繪製排版(&amp;D)</translation>
    </message>
    <message>
        <source>Si&amp;ze Study…</source>
        <translation>尺寸分析(&amp;Z)…</translation>
    </message>
    <message>
        <source>Shows which diagonals cut well, and what each product has to spare.</source>
        <translation>顯示哪些對角線尺寸切割效率高，以及每項產品還有多少餘裕。</translation>
    </message>
    <message>
        <source>Existing &amp;Patterns</source>
        <translation>既有排版(&amp;P)</translation>
    </message>
</context>
<context>
    <name>glassplan::Notice</name>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>……另有 %n 項。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>glassplan::OptionsEditor</name>
    <message>
        <source>Restore Defaults</source>
        <translation>還原預設值</translation>
    </message>
    <message>
        <source>change settings</source>
        <translation>變更設定</translation>
    </message>
    <message>
        <source>Exact model</source>
        <translation>精確模型</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜尋</translation>
    </message>
    <message>
        <source>Genetic algorithm</source>
        <translation>基因演算法</translation>
    </message>
</context>
<context>
    <name>glassplan::OrderEditor</name>
    <message>
        <source>Substrates</source>
        <translation>玻璃基板</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>面板</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>世代</translation>
    </message>
    <message>
        <source>Gives the selected substrate the size of a generation. Makers differ on what a generation is, so check the millimetres.</source>
        <translation>將選取的基板設為某個世代的尺寸。各廠對世代的定義不同，請核對公釐數。</translation>
    </message>
    <message>
        <source>Add as Another Substrate</source>
        <translation>新增為另一種基板</translation>
    </message>
    <message>
        <source>choose generation</source>
        <translation>選擇世代</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪下(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>複製(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼上(&amp;P)</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>清除(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Insert Rows</source>
        <translation>插入列(&amp;I)</translation>
    </message>
    <message>
        <source>D&amp;uplicate Rows</source>
        <translation>複製列(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Delete Rows</source>
        <translation>刪除列(&amp;D)</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending</source>
        <translation>遞增排序(&amp;A)</translation>
    </message>
    <message>
        <source>Sort D&amp;escending</source>
        <translation>遞減排序(&amp;E)</translation>
    </message>
    <message>
        <source>Add Panel by Dia&amp;gonal…</source>
        <translation>依對角線新增面板(&amp;G)…</translation>
    </message>
    <message>
        <source>By diagonal</source>
        <translation>依對角線</translation>
    </message>
    <message>
        <source>Change &amp;Quantities by a Percentage…</source>
        <translation>依百分比調整數量(&amp;Q)…</translation>
    </message>
    <message>
        <source>add panel</source>
        <translation>新增面板</translation>
    </message>
    <message>
        <source>Change Quantities</source>
        <translation>調整數量</translation>
    </message>
    <message numerus="yes">
        <source>Change the quantity of %n selected panel(s) by this percentage:</source>
        <translation>
            <numerusform>將選取的 %n 種面板的數量增減此百分比：</numerusform>
        </translation>
    </message>
    <message>
        <source>change quantities</source>
        <translation>調整數量</translation>
    </message>
    <message>
        <source>More columns</source>
        <translation>更多欄位</translation>
    </message>
    <message>
        <source>Shows each panel&apos;s family and the substrates that it may be made on, and each substrate&apos;s parts. A column that is in use always shows.</source>
        <translation>顯示各面板的產品族與可用基板，以及各基板的分片。已使用的欄位一律顯示。</translation>
    </message>
    <message>
        <source>Periods, prices</source>
        <translation>期別與售價</translation>
    </message>
    <message>
        <source>Plans a forecast by month, with stock, late deliveries and prices. A column that is in use always shows.</source>
        <translation>按月規劃預測需求，可含庫存、延遲交貨與售價。使用中的欄位一律顯示。</translation>
    </message>
    <message>
        <source>&amp;Periods…</source>
        <translation>期別(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Stock, Holding and Late Costs</source>
        <translation>庫存、持有與延遲成本(&amp;S)</translation>
    </message>
    <message>
        <source>Prices and &amp;Least Quantities</source>
        <translation>售價與最低數量(&amp;L)</translation>
    </message>
    <message>
        <source>change periods</source>
        <translation>變更期別</translation>
    </message>
    <message>
        <source>%1 was given the edge and the cost per square metre of %2, so it costs %3. Type its own if they differ.</source>
        <translation>%1 沿用了 %2 的留邊和每平方公尺成本，因此成本為 %3。若有不同，請自行輸入。</translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation>向下填滿(&amp;F)</translation>
    </message>
</context>
<context>
    <name>glassplan::OwnPatterns</name>
    <message>
        <source>take existing patterns</source>
        <translation>取用既有排版</translation>
    </message>
    <message>
        <source>Existing patterns</source>
        <translation>既有排版</translation>
    </message>
    <message>
        <source>The fab&apos;s own patterns cost no set-up. Optimise uses them where they pay, runs a locked one exactly so often, and plans the rest around them.</source>
        <translation>工廠自己的排版不計換線成本。最佳化會在划算時採用它們，鎖定的排版恰好投入指定數量，其餘再另行規劃。</translation>
    </message>
    <message>
        <source>Draw New</source>
        <translation>繪製新排版</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編輯</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Take From</source>
        <translation>取自</translation>
    </message>
    <message>
        <source>Adds the patterns of an earlier plan, so that a new order can be planned on the masks that the fab has.</source>
        <translation>加入先前計畫的排版，讓新訂單可以用廠內現有的光罩來規劃。</translation>
    </message>
    <message>
        <source>The plan of “%1”</source>
        <translation>「%1」的計畫</translation>
    </message>
    <message>
        <source>A Plan or Project File…</source>
        <translation>計畫檔或專案檔…</translation>
    </message>
    <message>
        <source>draw pattern</source>
        <translation>繪製排版</translation>
    </message>
    <message>
        <source>remove existing patterns</source>
        <translation>移除既有排版</translation>
    </message>
    <message>
        <source>Take Patterns From</source>
        <translation>選擇排版來源</translation>
    </message>
    <message>
        <source>Plans and projects (*.json *.glassplan)</source>
        <translation>計畫與專案 (*.json *.glassplan)</translation>
    </message>
    <message>
        <source>The patterns of %1 were taken, but parts of the file are faulty.</source>
        <translation>已取用 %1 的排版，但檔案有部分內容有誤。</translation>
    </message>
    <message>
        <source>No patterns were taken.</source>
        <translation>未取得任何排版。</translation>
    </message>
    <message>
        <source>The file, or its current scenario, has no plan.</source>
        <translation>此檔案或其目前的情境沒有計畫。</translation>
    </message>
</context>
<context>
    <name>glassplan::OwnPatternsModel</name>
    <message>
        <source>Locked at %1.</source>
        <translation>已鎖定為 %1。</translation>
    </message>
    <message>
        <source>Draft: %1</source>
        <translation>草稿：%1</translation>
    </message>
    <message>
        <source>The plan runs it on %1.</source>
        <translation>計畫以它切割 %1。</translation>
    </message>
    <message>
        <source>The plan does not use it.</source>
        <translation>計畫未採用。</translation>
    </message>
    <message>
        <source>Existing pattern %1</source>
        <translation>既有排版 %1</translation>
    </message>
    <message>
        <source>Not locked.</source>
        <translation>未鎖定。</translation>
    </message>
</context>
<context>
    <name>glassplan::PairsEditor</name>
    <message>
        <source>Add</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>One panel of a pair</source>
        <translation>組合中的一種面板</translation>
    </message>
    <message>
        <source>The other panel of the pair</source>
        <translation>組合中的另一種面板</translation>
    </message>
    <message>
        <source>Pairs that may not share a substrate</source>
        <translation>不可共用基板的組合</translation>
    </message>
    <message>
        <source>keep panels apart</source>
        <translation>禁止面板混切</translation>
    </message>
    <message>
        <source>let panels share</source>
        <translation>允許面板混切</translation>
    </message>
    <message>
        <source>Choose a panel</source>
        <translation>選擇面板</translation>
    </message>
</context>
<context>
    <name>glassplan::PanelPalette</name>
    <message>
        <source>Panels of the order</source>
        <translation>訂單中的面板</translation>
    </message>
</context>
<context>
    <name>glassplan::PatternBrowser</name>
    <message>
        <source>and %1 more</source>
        <translation>及其他 %1 項</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>採用此計畫</translation>
    </message>
    <message>
        <source>Which patterns to show</source>
        <translation>要顯示的排版</translation>
    </message>
    <message>
        <source>Scribe sequence</source>
        <translation>切割順序</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切割線</translation>
    </message>
    <message>
        <source>Show the scribe sequence: the numbered cuts, in the order of making</source>
        <translation>顯示切割順序：依執行先後編號的各刀</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Zoom out (−, or the wheel)</source>
        <translation>縮小（− 鍵或滾輪）</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom in (+, or the wheel), then drag to move</source>
        <translation>放大（+ 鍵或滾輪），之後可拖曳移動</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>完整顯示</translation>
    </message>
    <message>
        <source>Show the whole substrate (0, or a double click)</source>
        <translation>顯示整片基板（0 鍵或按兩下）</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>本計畫</translation>
    </message>
    <message>
        <source>All maximal patterns (%1)</source>
        <translation>所有極大排版（%1）</translation>
    </message>
    <message>
        <source>Equally good plan %1</source>
        <translation>同等計畫 %1</translation>
    </message>
    <message>
        <source>No cuts are needed.</source>
        <translation>不需切割。</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編輯</translation>
    </message>
    <message>
        <source>Change this pattern. It joins the fab&apos;s own, locked at its count.</source>
        <translation>修改此排版。它會加入既有排版，並鎖定為目前的數量。</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>鎖定</translation>
    </message>
    <message>
        <source>Keep this pattern at its count, and plan the rest around it</source>
        <translation>保留此排版及其數量，其餘另行規劃</translation>
    </message>
    <message>
        <source>Pattern %1</source>
        <translation>排版 %1</translation>
    </message>
    <message>
        <source>%1 used</source>
        <translation>玻璃利用率 %1</translation>
    </message>
</context>
<context>
    <name>glassplan::PatternCanvas</name>
    <message>
        <source>Drawing of the pattern</source>
        <translation>排版圖</translation>
    </message>
    <message>
        <source>Plus and minus zoom, the arrow keys pan, and 0 shows the whole substrate.</source>
        <translation>加號與減號鍵可縮放，方向鍵可平移，0 鍵顯示整片基板。</translation>
    </message>
</context>
<context>
    <name>glassplan::PatternEditor</name>
    <message>
        <source>add panel</source>
        <translation>新增面板</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>基板</translation>
    </message>
    <message>
        <source>Choose a substrate</source>
        <translation>請選擇基板</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>There is no room for more panels under the rules.</source>
        <translation>依目前的規則，已放不下更多面板。</translation>
    </message>
    <message>
        <source>repeat panels</source>
        <translation>重複面板</translation>
    </message>
    <message>
        <source>Repeats the chosen panels, one gap apart, as far as the glass is free.</source>
        <translation>以一個間距重複選取的面板，直到沒有空位為止。</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>旋轉</translation>
    </message>
    <message>
        <source>turn panels</source>
        <translation>旋轉面板</translation>
    </message>
    <message>
        <source>Repeat Right</source>
        <translation>向右重複</translation>
    </message>
    <message>
        <source>Repeat Up</source>
        <translation>向上重複</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>刪除</translation>
    </message>
    <message>
        <source>delete panels</source>
        <translation>刪除面板</translation>
    </message>
    <message>
        <source>Fill the Rest</source>
        <translation>填滿其餘</translation>
    </message>
    <message>
        <source>Adds the panels of the order that use most of the glass that is left. Any fault must be mended first.</source>
        <translation>加入訂單中最能利用剩餘玻璃的面板。必須先修正所有違規之處。</translation>
    </message>
    <message>
        <source>fill the rest</source>
        <translation>填滿其餘</translation>
    </message>
    <message>
        <source>The bottom-left corner of the chosen panels, measured from the origin.</source>
        <translation>選取面板的左下角，從原點量起。</translation>
    </message>
    <message>
        <source>Existing pattern %1</source>
        <translation>既有排版 %1</translation>
    </message>
    <message>
        <source>Drag a panel from the list onto the substrate, or double-click it. Panels snap to the edge and to each other, unless Alt is held.</source>
        <translation>將面板從清單拖曳到基板上，或按兩下該面板。面板會自動貼齊留邊和其他面板；按住 Alt 則不貼齊。</translation>
    </message>
    <message>
        <source>It meets the rules: %1, %2 of the glass used.</source>
        <translation>符合規則：%1，玻璃利用率 %2。</translation>
    </message>
    <message>
        <source>Arrows move the chosen panels by 1 mm, with Shift by 10 mm, and with Ctrl to the next snap.</source>
        <translation>方向鍵將選取的面板移動 1 mm，加 Shift 移動 10 mm，加 Ctrl 移到下一個貼齊位置。</translation>
    </message>
    <message>
        <source>move panels</source>
        <translation>移動面板</translation>
    </message>
    <message>
        <source>change substrate</source>
        <translation>變更基板</translation>
    </message>
    <message>
        <source>This is a draft: it stays in the project, but is not planned or printed.</source>
        <translation>這是草稿：它會留在專案中，但不會排入計畫，也不會列印。</translation>
    </message>
    <message>
        <source>It is locked at %1, which is not whole lots of %2.</source>
        <translation>鎖定數量 %1 不是每批 %2 片的整數倍。</translation>
    </message>
</context>
<context>
    <name>glassplan::PeriodPlot</name>
    <message>
        <source>Schedule of %1</source>
        <translation>%1 的排程</translation>
    </message>
    <message>
        <source>%1, by pattern</source>
        <translation>%1（依排版）</translation>
    </message>
    <message>
        <source>Balance of %1</source>
        <translation>%1 的供需</translation>
    </message>
    <message>
        <source>In stock, or owed below 0</source>
        <translation>庫存（負值為欠交）</translation>
    </message>
    <message>
        <source>In stock</source>
        <translation>庫存</translation>
    </message>
</context>
<context>
    <name>glassplan::PeriodsDialog</name>
    <message>
        <source>Periods</source>
        <translation>期別</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>新增(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Paste Names</source>
        <translation>貼上名稱(&amp;P)</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>重新命名(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>Each period, such as a month, gets a column of quantities and one of substrates available. To paste the names, copy the headings of your forecast in Excel.</source>
        <translation>每一期（例如一個月）各有一欄數量和一欄可用基板數。要貼上名稱，請先在 Excel 中複製預測表的標題。</translation>
    </message>
    <message>
        <source>Period %1</source>
        <translation>第 %1 期</translation>
    </message>
    <message>
        <source>Period %1 needs a name of its own.</source>
        <translation>第 %1 期需要不重複的名稱。</translation>
    </message>
    <message>
        <source>A job can have at most %1 periods.</source>
        <translation>最多只能有 %1 期。</translation>
    </message>
    <message>
        <source>Without periods, their quantities and substrates are added up.</source>
        <translation>移除所有期別後，各期的數量與基板數會加總。</translation>
    </message>
    <message>
        <source>The present quantities go into the first period. Each period gets the substrates that are now available.</source>
        <translation>目前的數量會放入第一期。每一期的可用基板數都與目前相同。</translation>
    </message>
    <message>
        <source>The quantities of a period that is removed go with it. To keep them, rename it instead.</source>
        <translation>移除期別會一併刪除該期的數量。若要保留，請改用重新命名。</translation>
    </message>
</context>
<context>
    <name>glassplan::PlanTable</name>
    <message>
        <source>Used</source>
        <extracomment>The share of the glass that a pattern uses</extracomment>
        <translation>利用率</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>排版</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>基板</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>投片量</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>內容</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>階段數</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>鎖定</translation>
    </message>
    <message>
        <source>existing</source>
        <translation>既有</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>排版</translation>
    </message>
</context>
<context>
    <name>glassplan::ProjectFiles</name>
    <message>
        <source>Projects, jobs and plans (*.glassplan *.json)</source>
        <translation>專案、工作與計畫 (*.glassplan *.json)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開啟</translation>
    </message>
    <message>
        <source>Open a Folder of Results</source>
        <translation>開啟結果資料夾</translation>
    </message>
    <message>
        <source>Add Scenarios</source>
        <translation>加入情境</translation>
    </message>
    <message>
        <source>Import Order</source>
        <translation>匯入訂單</translation>
    </message>
    <message>
        <source>%1 holds no project, job or plan file.</source>
        <translation>%1 中沒有專案檔、工作檔或計畫檔。</translation>
    </message>
    <message>
        <source>add scenarios</source>
        <translation>加入情境</translation>
    </message>
    <message>
        <source>Some files were not opened.</source>
        <translation>部分檔案未能開啟。</translation>
    </message>
    <message>
        <source>Nothing was opened.</source>
        <translation>未開啟任何檔案。</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>未匯入任何內容。</translation>
    </message>
    <message>
        <source>A job can have at most %1 sizes.</source>
        <translation>一個工作最多只能有 %1 種尺寸。</translation>
    </message>
    <message>
        <source>import order</source>
        <translation>匯入訂單</translation>
    </message>
    <message numerus="yes">
        <source>Imported %n size(s).</source>
        <translation>
            <numerusform>已匯入 %n 種尺寸。</numerusform>
        </translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>儲存專案</translation>
    </message>
    <message>
        <source>Glassplan project (*.glassplan)</source>
        <translation>Glassplan 專案 (*.glassplan)</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open, and any earlier file is unharmed. Try Save As.</source>
        <translation>專案未儲存。目前的內容仍在，原有檔案也未受影響。請改用「另存新檔」。</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已儲存 %1</translation>
    </message>
    <message>
        <source>Save the project first?</source>
        <translation>要先儲存專案嗎？</translation>
    </message>
    <message>
        <source>It has changes or plans that will be lost otherwise.</source>
        <translation>若不儲存，變更與計畫將會遺失。</translation>
    </message>
    <message>
        <source>Glassplan did not close properly. Recover the unsaved work?</source>
        <translation>Glassplan 上次未正常關閉。要復原未儲存的內容嗎？</translation>
    </message>
    <message>
        <source>It is a new project, last changed at %1.</source>
        <translation>這是一個新專案，最後變更於 %1。</translation>
    </message>
    <message>
        <source>It is %1, last changed at %2.</source>
        <translation>專案為 %1，最後變更於 %2。</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>復原(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>捨棄(&amp;D)</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>下次再問</translation>
    </message>
    <message>
        <source>The work could not be recovered.</source>
        <translation>無法復原內容。</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近開啟的檔案(&amp;R)</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>沒有最近開啟的檔案</translation>
    </message>
    <message>
        <source>Three TV sizes (Tsai et al. 2009)</source>
        <translation>三種電視尺寸（Tsai 等人，2009）</translation>
    </message>
    <message>
        <source>65 and 32 inch on one substrate</source>
        <translation>65 吋與 32 吋混切</translation>
    </message>
    <message>
        <source>TV order on Gen 8.5</source>
        <translation>8.5 代電視訂單</translation>
    </message>
    <message>
        <source>TV order on Gen 10.5</source>
        <translation>10.5 代電視訂單</translation>
    </message>
    <message>
        <source>At most two sizes on a substrate</source>
        <translation>每片基板最多兩種尺寸</translation>
    </message>
    <message>
        <source>Three lines, with costs and yields</source>
        <translation>三條產線，含成本與良率</translation>
    </message>
    <message>
        <source>Monitors and notebooks on Gen 8.6</source>
        <translation>8.6 代顯示器與筆電面板</translation>
    </message>
    <message>
        <source>Eight sizes (Tsai et al. 2009)</source>
        <translation>八種尺寸（Tsai 等人，2009）</translation>
    </message>
    <message>
        <source>Order 5 (Lu and Huang 2015)</source>
        <translation>訂單 5（Lu 與 Huang，2015）</translation>
    </message>
    <message>
        <source>A few pieces (Huang et al. 2020)</source>
        <translation>少量面板（Huang 等人，2020）</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>開啟範例(&amp;X)</translation>
    </message>
    <message>
        <source>All that Glassplan reads</source>
        <translation>所有支援的檔案</translation>
    </message>
    <message>
        <source>All that is sound was opened, as a copy. The file itself is unchanged.</source>
        <translation>完好的部分已以副本開啟。原檔案未被更動。</translation>
    </message>
    <message>
        <source>%1 has been changed in another window or by someone else.</source>
        <translation>%1 已在其他視窗中或被他人修改。</translation>
    </message>
    <message>
        <source>Keep Both leaves that file as it is, and saves your work beside it as %1. Replace loses the other changes.</source>
        <translation>「兩者都保留」不會更動該檔案，並將您的內容另存為同一資料夾中的 %1。「取代」會失去對方的修改。</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>兩者都保留(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>取代(&amp;R)</translation>
    </message>
    <message>
        <source>TV order under a typical fab&apos;s rules</source>
        <translation>典型面板廠規則下的電視訂單</translation>
    </message>
    <message>
        <source>Six months of TV panels on one line</source>
        <translation>一條產線六個月的電視面板</translation>
    </message>
    <message>
        <source>A job can have at most %1 periods.</source>
        <translation>一個工作最多只能有 %1 個期別。</translation>
    </message>
</context>
<context>
    <name>glassplan::Publisher</name>
    <message>
        <source>This plan is out of date.</source>
        <translation>此計畫已過時。</translation>
    </message>
    <message>
        <source>The scenario has changed since it was made. It will show the order and rules as they were.</source>
        <translation>產生計畫後，情境已有變更。輸出的將是當時的訂單與規則。</translation>
    </message>
    <message>
        <source>Use It Anyway</source>
        <translation>仍要使用</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已儲存 %1</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>檔案未寫入。</translation>
    </message>
    <message>
        <source>Export PDF</source>
        <translation>匯出 PDF</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Export Plan</source>
        <translation>匯出計畫</translation>
    </message>
    <message>
        <source>Export Plan File</source>
        <translation>匯出計畫檔</translation>
    </message>
    <message>
        <source>Plan file (*.json)</source>
        <translation>計畫檔 (*.json)</translation>
    </message>
    <message>
        <source>A job file must be complete. A project can be saved at any time.</source>
        <translation>工作檔的內容必須完整。專案則隨時都可以儲存。</translation>
    </message>
    <message>
        <source>Export Job File</source>
        <translation>匯出工作檔</translation>
    </message>
    <message>
        <source>Job file (*.json)</source>
        <translation>工作檔 (*.json)</translation>
    </message>
    <message>
        <source>One Period</source>
        <translation>單期</translation>
    </message>
    <message>
        <source>The floor sheets of:</source>
        <translation>現場作業單的期別：</translation>
    </message>
</context>
<context>
    <name>glassplan::QuestionList</name>
    <message>
        <source>Questions</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>%1 (Answered as last time.)</source>
        <translation>%1（已沿用上次的回答。）</translation>
    </message>
</context>
<context>
    <name>glassplan::ResultsPane</name>
    <message>
        <source>Made against ordered</source>
        <translation>產出與訂購量對照</translation>
    </message>
    <message>
        <source>Batch beside mixed</source>
        <translation>單一切割與混合切割比較</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>詳細資訊</translation>
    </message>
    <message>
        <source>There is no plan yet.</source>
        <translation>還沒有計畫。</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Surplus and glass cost</source>
        <translation>超產與玻璃成本</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>取捨曲線</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜尋過程</translation>
    </message>
    <message>
        <source>open the plan that delivers most</source>
        <translation>開啟交貨最多的計畫</translation>
    </message>
    <message>
        <source>Delivers most</source>
        <translation>交貨最多</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>排程</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>供需</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>This plan cuts no substrates.</source>
        <translation>此計畫不切割任何基板。</translation>
    </message>
    <message>
        <source>lock pattern</source>
        <translation>鎖定排版</translation>
    </message>
    <message>
        <source>unlock pattern</source>
        <translation>解除鎖定排版</translation>
    </message>
    <message>
        <source>edit pattern</source>
        <translation>編輯排版</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>計畫</translation>
    </message>
</context>
<context>
    <name>glassplan::RulesEditor</name>
    <message>
        <source>Mixing</source>
        <translation>混切</translation>
    </message>
    <message>
        <source>Set-ups</source>
        <translation>換線</translation>
    </message>
    <message>
        <source>Guillotine</source>
        <translation>一刀切</translation>
    </message>
    <message>
        <source>Every cut runs from edge to edge of the piece in hand, in any number of stages.</source>
        <translation>每一刀都從當下這塊玻璃的一邊切到另一邊，階段數不限。</translation>
    </message>
    <message>
        <source>Two-stage</source>
        <translation>兩階段</translation>
    </message>
    <message>
        <source>The substrate is cut into strips, and each strip into panels. A last trim is free.</source>
        <translation>先將基板切成長條，再將長條切成面板。最後修邊不算一個階段。</translation>
    </message>
    <message>
        <source>Three-stage</source>
        <translation>三階段</translation>
    </message>
    <message>
        <source>Strips, then blocks, then panels. A last trim is free.</source>
        <translation>先切長條，再切區塊，最後切成面板。最後修邊不算一個階段。</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>自由切割</translation>
    </message>
    <message>
        <source>Panels may interlock, so that no cut need run from edge to edge. Scribing and breaking cannot do this.</source>
        <translation>面板可以交錯排列，切割線不必貫穿。切割裂片製程做不到這一點。</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切割</translation>
    </message>
    <message>
        <source>Kind of cuts</source>
        <translation>切割方式</translation>
    </message>
    <message>
        <source>change cuts</source>
        <translation>變更切割方式</translation>
    </message>
    <message>
        <source>Families, and where each panel may be made, are on the Order page, under More columns.</source>
        <translation>產品族與各面板的可用基板，位於「訂單」頁的「更多欄位」。</translation>
    </message>
    <message>
        <source>Use Typical Rules</source>
        <translation>套用典型規則</translation>
    </message>
    <message>
        <source>use typical rules</source>
        <translation>套用典型規則</translation>
    </message>
    <message>
        <source>Two sizes on a substrate, one orientation for each and lots of 20 are an assumption. Check them against your line.</source>
        <translation>每片基板兩種尺寸、各尺寸單一方向、每批 20 片，這些都是假設。請與貴產線核對。</translation>
    </message>
    <message>
        <source>We assume that a typical fab allows two sizes on a substrate, one orientation for each, and lots of 20.</source>
        <translation>我們假設典型面板廠的規則為：每片基板兩種尺寸、各尺寸單一方向、每批 20 片。</translation>
    </message>
</context>
<context>
    <name>glassplan::ScenarioBar</name>
    <message>
        <source>Scenarios</source>
        <translation>情境</translation>
    </message>
    <message>
        <source>Rename Scenario</source>
        <translation>重新命名情境</translation>
    </message>
    <message>
        <source>Name of the scenario:</source>
        <translation>情境名稱：</translation>
    </message>
    <message>
        <source>Not optimised yet</source>
        <translation>尚未最佳化</translation>
    </message>
    <message>
        <source>Optimising…</source>
        <translation>正在最佳化…</translation>
    </message>
    <message>
        <source>The last run failed</source>
        <translation>上次求解失敗</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>已過時</translation>
    </message>
</context>
<context>
    <name>glassplan::SchedulePage</name>
    <message>
        <source>Patterns against periods</source>
        <translation>各排版在各期的投片量</translation>
    </message>
    <message>
        <source>Each line&apos;s schedule</source>
        <translation>各產線的排程</translation>
    </message>
</context>
<context>
    <name>glassplan::SizeDialog</name>
    <message>
        <source>Product</source>
        <translation>產品</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>基板</translation>
    </message>
    <message>
        <source>Diagonal (in)</source>
        <translation>對角線（吋）</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>切割片數</translation>
    </message>
    <message>
        <source>Glass each (m²)</source>
        <translation>每片玻璃 (m²)</translation>
    </message>
    <message>
        <source>To spare (mm)</source>
        <translation>尺寸餘裕 (mm)</translation>
    </message>
    <message>
        <source>Less to gain (mm)</source>
        <translation>多切須縮小 (mm)</translation>
    </message>
    <message>
        <source>Panels then</source>
        <translation>縮小後片數</translation>
    </message>
    <message>
        <source>Size Study</source>
        <translation>尺寸分析</translation>
    </message>
    <message>
        <source>The order&apos;s products</source>
        <translation>訂單中的產品</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>匯出 CSV…</translation>
    </message>
    <message>
        <source>From (in)</source>
        <translation>起（吋）</translation>
    </message>
    <message>
        <source>To (in)</source>
        <translation>迄（吋）</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>世代</translation>
    </message>
    <message>
        <source>Tick at least one generation.</source>
        <translation>請至少勾選一個世代。</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>計算中…</translation>
    </message>
    <message>
        <source>Each size is cut alone, under the job&apos;s edge, gap and rules. The millimetres are added to, or taken off, both the width and the height. The border is an assumption until you enter your own.</source>
        <translation>每種尺寸都依此工作的留邊、間距和規則單獨切割。表中的毫米數是寬和高同時增加或減少的量。在您輸入自己的數值之前，邊框只是假設值。</translation>
    </message>
    <message>
        <source>Export CSV</source>
        <translation>匯出 CSV</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>檔案未寫入。</translation>
    </message>
</context>
<context>
    <name>glassplan::SizePlot</name>
    <message>
        <source>Panels per substrate</source>
        <translation>每片基板的切割片數</translation>
    </message>
    <message>
        <source>Glass per panel (m²)</source>
        <translation>每片面板的玻璃 (m²)</translation>
    </message>
    <message>
        <source>Diagonal (in)</source>
        <translation>對角線（吋）</translation>
    </message>
    <message>
        <source>%1 in on %2: %3</source>
        <translation>%1 吋，%2：%3</translation>
    </message>
</context>
<context>
    <name>glassplan::SketchCanvas</name>
    <message>
        <source>The pattern that is being edited</source>
        <translation>編輯中的排版</translation>
    </message>
    <message>
        <source>Tab chooses a panel, and the arrow keys move it.</source>
        <translation>按 Tab 選取面板，按方向鍵移動。</translation>
    </message>
    <message>
        <source>add panel</source>
        <translation>新增面板</translation>
    </message>
    <message>
        <source>move panels</source>
        <translation>移動面板</translation>
    </message>
</context>
<context>
    <name>glassplan::TradeoffPage</name>
    <message>
        <source>Points of the curve</source>
        <translation>曲線上的點</translation>
    </message>
    <message>
        <source>Click a point, or double-click its row, to adopt its plan. That also sets the rule Most patterns.</source>
        <translation>按一下某點，或按兩下其所在列，即可採用該計畫。這也會設定「排版種類上限」規則。</translation>
    </message>
    <message>
        <source>More time may find cheaper plans, or ones with fewer patterns.</source>
        <translation>增加時間可能找到成本更低或排版更少的計畫。</translation>
    </message>
    <message>
        <source>No plan with fewer patterns was found, which does not prove that there is none.</source>
        <translation>未找到排版更少的計畫，但這不能證明其不存在。</translation>
    </message>
    <message>
        <source>Looking for the first point…</source>
        <translation>正在尋找第一個點…</translation>
    </message>
    <message>
        <source>The scenario has changed since its curve was traced. Trace it again.</source>
        <translation>計算曲線後，情境已有變更。請重新計算。</translation>
    </message>
    <message>
        <source>Fewer patterns mean fewer set-ups but more glass. The curve shows how much.</source>
        <translation>排版越少，換線越少，但玻璃用得越多。曲線會顯示多用多少。</translation>
    </message>
</context>
<context>
    <name>glassplan::TradeoffPlot</name>
    <message>
        <source>Cost against number of patterns</source>
        <translation>成本與排版種類數的關係</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>排版種類數</translation>
    </message>
    <message>
        <source>Glass utilisation %1</source>
        <translation>玻璃利用率 %1</translation>
    </message>
    <message>
        <source>%1% above the cheapest plan</source>
        <translation>比成本最低的計畫高 %1%</translation>
    </message>
    <message>
        <source>Click to use this plan.</source>
        <translation>按一下即可採用此計畫。</translation>
    </message>
    <message>
        <source>Substrates</source>
        <translation>投片量</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>The plan in use</source>
        <translation>目前採用的計畫</translation>
    </message>
    <message>
        <source>Not proven</source>
        <translation>未經證明</translation>
    </message>
    <message>
        <source>Batch: %1</source>
        <translation>單一切割：%1</translation>
    </message>
    <message>
        <source>Knee</source>
        <translation>轉折點</translation>
    </message>
    <message>
        <source>%1% below the best margin</source>
        <translation>比最高毛利低 %1%</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>毛利</translation>
    </message>
</context>
<context>
    <name>glassplan::WelcomePage</name>
    <message>
        <source>Cut more panels from less glass</source>
        <translation>用更少的玻璃，切出更多面板</translation>
    </message>
    <message>
        <source>1. Choose the substrate: pick a generation, or type its size.</source>
        <translation>1. 選擇基板：挑選世代，或輸入尺寸。</translation>
    </message>
    <message>
        <source>2. Enter the panels: type them, paste them from Excel, or drop an order file here.</source>
        <translation>2. 輸入面板：直接輸入、從 Excel 貼上，或將訂單檔拖放到這裡。</translation>
    </message>
    <message>
        <source>3. Press Optimise, and see what mixed cutting saves against batch.</source>
        <translation>3. 按「最佳化」，看看混合切割比單一切割省多少。</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %n size(s)</source>
        <translation>
            <numerusform>%n 種尺寸，共 %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The order is ready. Press Optimise (F5) to see what mixed cutting saves against batch.</source>
        <translation>訂單已就緒。按「最佳化」（F5），看看混合切割比單一切割省多少。</translation>
    </message>
    <message>
        <source>The last run gave no plan. See why above, and then press Optimise (F5) again.</source>
        <translation>上次執行沒有得到計畫。請查看上方的原因，再按「最佳化」(F5)。</translation>
    </message>
</context>
<context>
    <name>job.beyond-limit</name>
    <message>
        <source>%1 is beyond the limit of %2.</source>
        <translation>%1 超過上限 %2。</translation>
    </message>
</context>
<context>
    <name>job.edge-too-wide</name>
    <message>
        <source>An edge of %1 on each side leaves no glass to use.</source>
        <translation>每邊留邊 %1 後，已沒有可用的玻璃。</translation>
    </message>
</context>
<context>
    <name>job.edges-too-wide</name>
    <message>
        <source>These edges leave no glass to use.</source>
        <translation>這些留邊使基板沒有可用的玻璃。</translation>
    </message>
</context>
<context>
    <name>job.empty-name</name>
    <message>
        <source>The name is empty.</source>
        <translation>名稱是空的。</translation>
    </message>
</context>
<context>
    <name>job.least-above-quantity</name>
    <message>
        <source>The least quantity of %1 is above the quantity of %2.</source>
        <translation>最低數量 %1 高於數量 %2。</translation>
    </message>
</context>
<context>
    <name>job.list-too-long</name>
    <message>
        <source>The list goes on after the last, %1. It needs %2 numbers, and has %3.</source>
        <translation>清單超出了最後的%1。需要 %2 個數字，卻有 %3 個。</translation>
    </message>
</context>
<context>
    <name>job.list-too-short</name>
    <message>
        <source>The list ends before %1. It needs %2 numbers, and has %3.</source>
        <translation>清單在%1之前就結束了。需要 %2 個數字，卻只有 %3 個。</translation>
    </message>
</context>
<context>
    <name>job.list-without-periods</name>
    <message>
        <source>It is a list, but the job names no periods.</source>
        <translation>這是清單，但尚未設定期別。</translation>
    </message>
</context>
<context>
    <name>job.negative</name>
    <message>
        <source>It cannot be negative, but is %1.</source>
        <translation>不可為負數，目前為 %1。</translation>
    </message>
</context>
<context>
    <name>job.no-existing</name>
    <message>
        <source>The job has no existing patterns. Take them from an earlier plan.</source>
        <translation>此工作沒有既有排版。請從先前的計畫取用。</translation>
    </message>
</context>
<context>
    <name>job.no-fit</name>
    <message>
        <source>%1 fits no substrate: it is too large.</source>
        <translation>%1 太大，任何基板都放不下。</translation>
    </message>
</context>
<context>
    <name>job.no-fit-allowed</name>
    <message>
        <source>%1 fits none of the substrates that it may be made on.</source>
        <translation>%1 放不進任何一種可用基板。</translation>
    </message>
</context>
<context>
    <name>job.no-fit-both</name>
    <message>
        <source>%1 fits no substrate. It needs both a narrower edge and its rotation unlocked.</source>
        <translation>任何基板都放不下 %1。必須同時縮小留邊並允許旋轉。</translation>
    </message>
</context>
<context>
    <name>job.no-fit-edge</name>
    <message>
        <source>%1 fits no substrate because of the edge. It fits with a narrower edge.</source>
        <translation>因為留邊，任何基板都放不下 %1。縮小留邊即可放入。</translation>
    </message>
</context>
<context>
    <name>job.no-fit-locked</name>
    <message>
        <source>%1 fits no substrate because its rotation is locked. It fits if it may rotate.</source>
        <translation>因為禁止旋轉，任何基板都放不下 %1。允許旋轉即可放入。</translation>
    </message>
</context>
<context>
    <name>job.no-fit-parts</name>
    <message>
        <source>%1 fits no part of a substrate. It fits a whole one.</source>
        <translation>%1 放不進任何基板的分片，但放得進整片基板。</translation>
    </message>
</context>
<context>
    <name>job.no-panels</name>
    <message>
        <source>The job needs at least one panel.</source>
        <translation>至少需要一種面板。</translation>
    </message>
</context>
<context>
    <name>job.no-period-named</name>
    <message>
        <source>The list is empty. Leave it out to plan one period.</source>
        <translation>清單是空的。只規劃一期時請省略。</translation>
    </message>
</context>
<context>
    <name>job.no-substrate-named</name>
    <message>
        <source>The list is empty. Leave it out to allow all.</source>
        <translation>清單是空的。若要允許全部，請省略此項。</translation>
    </message>
</context>
<context>
    <name>job.no-substrates</name>
    <message>
        <source>The job needs at least one substrate.</source>
        <translation>至少需要一種基板。</translation>
    </message>
</context>
<context>
    <name>job.not-positive</name>
    <message>
        <source>It must be more than zero, but is %1.</source>
        <translation>必須大於零，目前為 %1。</translation>
    </message>
</context>
<context>
    <name>job.pair-form</name>
    <message>
        <source>It must be a list of pairs, such as [[&quot;A&quot;, &quot;B&quot;]].</source>
        <translation>必須是成對名稱的清單，例如 [[&quot;A&quot;, &quot;B&quot;]]。</translation>
    </message>
</context>
<context>
    <name>job.pair-of-one</name>
    <message>
        <source>It names &quot;%1&quot; twice.</source>
        <translation>「%1」出現了兩次。</translation>
    </message>
</context>
<context>
    <name>job.partly-limited</name>
    <message>
        <source>Enter a number, or empty all its periods for no limit.</source>
        <translation>請輸入數字；若不限，請清空所有期別。</translation>
    </message>
</context>
<context>
    <name>job.parts-form</name>
    <message>
        <source>It must be two numbers, across and up, such as [2, 1].</source>
        <translation>必須是橫向與縱向兩個數字，例如 [2, 1]。</translation>
    </message>
</context>
<context>
    <name>job.repeated-name</name>
    <message>
        <source>The name &quot;%1&quot; is repeated: row %2 has it already.</source>
        <translation>名稱「%1」重複：第 %2 列已使用。</translation>
    </message>
</context>
<context>
    <name>job.repeated-period</name>
    <message>
        <source>Period %1 has this name already.</source>
        <translation>第 %1 期已使用這個名稱。</translation>
    </message>
</context>
<context>
    <name>job.strip-with-free-cuts</name>
    <message>
        <source>Free cuts have no scribe sequence, so the width of their waste cannot be limited.</source>
        <translation>自由切割沒有切割順序，因此無法限制廢料的寬度。</translation>
    </message>
</context>
<context>
    <name>job.too-small</name>
    <message>
        <source>%1 is so small that &quot;%2&quot; has room for more than the limit of %3 panels on a substrate. Check the unit.</source>
        <translation>%1 太小，「%2」可容納的片數超過每片基板 %3 片的上限。請檢查單位。</translation>
    </message>
</context>
<context>
    <name>job.uneven-parts</name>
    <message>
        <source>%1 does not divide exactly into %2 equal parts.</source>
        <translation>%1 無法剛好分成 %2 等份。</translation>
    </message>
</context>
<context>
    <name>job.unknown-panel</name>
    <message>
        <source>The job has no panel &quot;%1&quot;.</source>
        <translation>此工作沒有面板「%1」。</translation>
    </message>
</context>
<context>
    <name>job.unknown-substrate</name>
    <message>
        <source>The job has no substrate &quot;%1&quot;.</source>
        <translation>此工作沒有基板「%1」。</translation>
    </message>
</context>
<context>
    <name>job.yield</name>
    <message>
        <source>It must be a share from 0.01 to 1 (0.95 for 95%), but is %1.</source>
        <translation>必須是 0.01 到 1 之間的比例（0.95 即 95%），目前為 %1。</translation>
    </message>
</context>
<context>
    <name>json.array</name>
    <message>
        <source>a list in [ ]</source>
        <translation>以 [ ] 括住的清單</translation>
    </message>
</context>
<context>
    <name>json.boolean</name>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
</context>
<context>
    <name>json.comment</name>
    <message>
        <source>JSON allows no comments.</source>
        <translation>JSON 不允許註解。</translation>
    </message>
</context>
<context>
    <name>json.cut-off</name>
    <message>
        <source>The JSON ends too early. The file may be cut off.</source>
        <translation>JSON 提早結束，檔案可能不完整。</translation>
    </message>
</context>
<context>
    <name>json.empty</name>
    <message>
        <source>The file is empty.</source>
        <translation>檔案是空的。</translation>
    </message>
</context>
<context>
    <name>json.encoding</name>
    <message>
        <source>The text is not UTF-8. Save the file as UTF-8.</source>
        <translation>文字不是 UTF-8 編碼。請將檔案另存為 UTF-8。</translation>
    </message>
</context>
<context>
    <name>json.last-comma</name>
    <message>
        <source>JSON allows no comma after the last item.</source>
        <translation>JSON 的最後一項之後不可有逗號。</translation>
    </message>
</context>
<context>
    <name>json.missing</name>
    <message>
        <source>It is missing.</source>
        <translation>缺少此項。</translation>
    </message>
</context>
<context>
    <name>json.missing-among</name>
    <message>
        <source>It is missing. The keys given are: %1.</source>
        <translation>缺少此項。現有的鍵為：%1。</translation>
    </message>
</context>
<context>
    <name>json.number</name>
    <message>
        <source>a number</source>
        <translation>數字</translation>
    </message>
</context>
<context>
    <name>json.object</name>
    <message>
        <source>an object in { }</source>
        <translation>以 { } 括住的物件</translation>
    </message>
</context>
<context>
    <name>json.overflow</name>
    <message>
        <source>The number is too large.</source>
        <translation>數字太大。</translation>
    </message>
</context>
<context>
    <name>json.quotes</name>
    <message>
        <source>JSON needs straight double quotes.</source>
        <translation>JSON 必須使用半形的直雙引號。</translation>
    </message>
</context>
<context>
    <name>json.repeated-key</name>
    <message>
        <source>The key is given twice.</source>
        <translation>此鍵出現了兩次。</translation>
    </message>
</context>
<context>
    <name>json.string</name>
    <message>
        <source>text in quotes</source>
        <translation>以引號括住的文字</translation>
    </message>
</context>
<context>
    <name>json.syntax</name>
    <message>
        <source>This is not valid JSON (%1).</source>
        <translation>這不是有效的 JSON（%1）。</translation>
    </message>
</context>
<context>
    <name>json.too-deep</name>
    <message>
        <source>The JSON is nested deeper than the limit of %1 levels.</source>
        <translation>JSON 的巢狀深度超過 %1 層的上限。</translation>
    </message>
</context>
<context>
    <name>json.too-long</name>
    <message>
        <source>A list in the JSON has more than the limit of %1 items.</source>
        <translation>JSON 中有清單超過 %1 個項目的上限。</translation>
    </message>
</context>
<context>
    <name>json.unknown-key</name>
    <message>
        <source>The key &quot;%1&quot; is unknown. The keys here are: %2.</source>
        <translation>無法辨識鍵「%1」。此處可用的鍵為：%2。</translation>
    </message>
</context>
<context>
    <name>json.utf16</name>
    <message>
        <source>The UTF-16 text is damaged or cut off.</source>
        <translation>UTF-16 文字已損毀或不完整。</translation>
    </message>
</context>
<context>
    <name>json.wide-sign</name>
    <message>
        <source>Here is a full-width sign or a no-break space. Type the plain one.</source>
        <translation>此處有全形符號或不分行空格。請改用半形字元。</translation>
    </message>
</context>
<context>
    <name>json.wrong-type</name>
    <message>
        <source>It must be %1, but is %2.</source>
        <translation>必須是%1，目前卻是%2。</translation>
    </message>
</context>
<context>
    <name>json.zero-byte</name>
    <message>
        <source>There is a zero byte. The file is damaged, or is not JSON.</source>
        <translation>含有零位元組。檔案已損毀，或不是 JSON。</translation>
    </message>
</context>
<context>
    <name>key.holding-cost</name>
    <message>
        <source>Holding cost</source>
        <translation>持有成本</translation>
    </message>
</context>
<context>
    <name>key.late-cost</name>
    <message>
        <source>Late cost</source>
        <translation>延遲成本</translation>
    </message>
</context>
<context>
    <name>key.locks</name>
    <message>
        <source>Locked patterns</source>
        <translation>鎖定的排版</translation>
    </message>
</context>
<context>
    <name>key.min-quantity</name>
    <message>
        <source>Least quantity</source>
        <translation>最低數量</translation>
    </message>
</context>
<context>
    <name>key.periods</name>
    <message>
        <source>Periods</source>
        <translation>期別</translation>
    </message>
</context>
<context>
    <name>key.price</name>
    <message>
        <source>Price</source>
        <translation>售價</translation>
    </message>
</context>
<context>
    <name>key.stock</name>
    <message>
        <source>Stock</source>
        <translation>庫存</translation>
    </message>
</context>
<context>
    <name>lean.best-margin</name>
    <message>
        <source>The best plan found has a margin of %1, and %2 patterns.</source>
        <translation>找到的最佳計畫毛利為 %1，共有 %2 種排版。</translation>
    </message>
</context>
<context>
    <name>lean.cheapest</name>
    <message>
        <source>The cheapest plan found costs %1, and has %2 patterns.</source>
        <translation>找到的最低成本計畫成本為 %1，有 %2 種排版。</translation>
    </message>
</context>
<context>
    <name>lean.method</name>
    <message>
        <source>A plan of fewest patterns needs the method %1.</source>
        <translation>排版最少的計畫需要使用方法 %1。</translation>
    </message>
</context>
<context>
    <name>located</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>lock.capacity</name>
    <message>
        <source>Existing pattern %1 is locked, so it takes %2 substrates of its size, and there are %3 in all.</source>
        <translation>既有排版 %1 已鎖定，需要 %2 片該尺寸的基板，但總共只有 %3 片。</translation>
    </message>
</context>
<context>
    <name>lock.lots</name>
    <message>
        <source>It is locked at %1, which is not whole lots of %2.</source>
        <translation>鎖定數量 %1 不是每批 %2 片的整數倍。</translation>
    </message>
</context>
<context>
    <name>lock.surplus</name>
    <message>
        <source>The locked patterns make %2 of &quot;%1&quot;, and at most %3 may be cut.</source>
        <translation>鎖定的排版會切出 %2 片「%1」，但最多只能切 %3 片。</translation>
    </message>
</context>
<context>
    <name>lock.twin</name>
    <message>
        <source>Existing pattern %1 is locked, so more of the same panels take a second pattern. A higher count would spare that.</source>
        <translation>既有排版 %1 已鎖定，因此其餘相同的面板要用另一個排版。提高鎖定數量就能省下它。</translation>
    </message>
</context>
<context>
    <name>lock.unusable</name>
    <message>
        <source>It is locked, so mend or unlock it. %1</source>
        <translation>它已鎖定，請修正或解除鎖定。%1</translation>
    </message>
</context>
<context>
    <name>margin.nothing</name>
    <message>
        <source>No substrate was found that can be cut at a profit, so only the stock is sold.</source>
        <translation>找不到能獲利的切割方式，因此只售出庫存。</translation>
    </message>
</context>
<context>
    <name>margin.unpriced</name>
    <message>
        <source>Sizes without a price: %1. They are delivered in full, and add to the cost but not to the revenue.</source>
        <translation>有 %1 種尺寸沒有售價。它們會全數交貨，只計入成本，不計入營收。</translation>
    </message>
</context>
<context>
    <name>method</name>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>The best choice: it knows every rule, and proves its plan optimal or says how far off it can be.</source>
        <translation>建議選項：支援所有規則，並會證明計畫為最佳解，或說明最多相差多少。</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>單一切割</translation>
    </message>
    <message>
        <source>One size on each substrate, in the layout that holds most.</source>
        <translation>每片基板只切一種尺寸，採用片數最多的排法。</translation>
    </message>
    <message>
        <source>Batch in a grid</source>
        <translation>格狀單一切割</translation>
    </message>
    <message>
        <source>One size on each substrate, all lying the same way.</source>
        <translation>每片基板只切一種尺寸，方向全部相同。</translation>
    </message>
    <message>
        <source>Genetic, corner space</source>
        <translation>基因演算法，角落空間</translation>
    </message>
    <message>
        <source>The published genetic algorithm, placing panels by the corner space algorithm.</source>
        <translation>文獻中的基因演算法，以角落空間演算法放置面板。</translation>
    </message>
    <message>
        <source>Genetic, bottom-left</source>
        <translation>基因演算法，左下優先</translation>
    </message>
    <message>
        <source>The same genetic algorithm, placing each panel as low and as far left as it goes.</source>
        <translation>相同的基因演算法，每片面板盡量靠下、靠左放置。</translation>
    </message>
    <message>
        <source>Genetic, best-fit</source>
        <translation>基因演算法，最佳適配</translation>
    </message>
    <message>
        <source>The same genetic algorithm, placing each panel in the free rectangle that it fits most snugly.</source>
        <translation>相同的基因演算法，將每片面板放入最貼合的空矩形。</translation>
    </message>
    <message>
        <source>All patterns</source>
        <translation>所有排版</translation>
    </message>
    <message>
        <source>Lists every maximal pattern, then finds the best plan and its alternatives. For a few large panels.</source>
        <translation>列出所有極大排版，再找出最佳計畫及同等的其他計畫。適用於少數幾種大尺寸面板。</translation>
    </message>
    <message>
        <source>Exact model</source>
        <translation>精確模型</translation>
    </message>
    <message>
        <source>A published model that places every single panel. For orders of a dozen pieces or so.</source>
        <translation>文獻中逐片放置面板的模型。適用於十來片的訂單。</translation>
    </message>
</context>
<context>
    <name>method.quoted</name>
    <message>
        <source>“%1”</source>
        <translation>「%1」</translation>
    </message>
</context>
<context>
    <name>method.rule</name>
    <message>
        <source>The method %1 cannot honour &quot;%2&quot;. The method %3 can.</source>
        <translation>%1 方法無法遵守「%2」，%3方法則可以。</translation>
    </message>
</context>
<context>
    <name>method.too-many-panels</name>
    <message>
        <source>The method %1 takes at most %2 panels on a substrate, and &quot;%3&quot; has the area for %4. Use the method %5.</source>
        <translation>%1 方法每片基板最多處理 %2 片面板，而「%3」的面積可容納 %4 片。請改用 %5 方法。</translation>
    </message>
</context>
<context>
    <name>number.fractional</name>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 不是整數。</translation>
    </message>
</context>
<context>
    <name>number.malformed</name>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>「%1」不是數字。</translation>
    </message>
</context>
<context>
    <name>number.too-fine</name>
    <message>
        <source>%1 has too many decimals. Round it.</source>
        <translation>%1 的小數位數太多，請四捨五入。</translation>
    </message>
</context>
<context>
    <name>number.too-large</name>
    <message>
        <source>%1 is too large.</source>
        <translation>%1 太大。</translation>
    </message>
</context>
<context>
    <name>option</name>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>How the plan is sought.</source>
        <translation>搜尋計畫的方式。</translation>
    </message>
    <message>
        <source>Time limit (s)</source>
        <translation>時間上限（秒）</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>執行緒</translation>
    </message>
    <message>
        <source>How many processor cores a run may use.</source>
        <translation>一次求解可使用的處理器核心數。</translation>
    </message>
    <message>
        <source>all cores</source>
        <translation>所有核心</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>亂數種子</translation>
    </message>
    <message>
        <source>A run that ends before its time limit gives the same plan for the same seed.</source>
        <translation>在時間上限前結束的求解，種子相同就會得到相同的計畫。</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>族群大小</translation>
    </message>
    <message>
        <source>How many chromosomes a generation has.</source>
        <translation>每一代的染色體數。</translation>
    </message>
    <message>
        <source>Mating pool</source>
        <translation>交配池</translation>
    </message>
    <message>
        <source>The share of the population that breeds.</source>
        <translation>族群中參與繁殖的比例。</translation>
    </message>
    <message>
        <source>Crossover</source>
        <translation>交配率</translation>
    </message>
    <message>
        <source>The probability that two parents exchange genes.</source>
        <translation>兩個親代交換基因的機率。</translation>
    </message>
    <message>
        <source>Mutation</source>
        <translation>突變率</translation>
    </message>
    <message>
        <source>The probability that a child mutates.</source>
        <translation>子代發生突變的機率。</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>演化代數</translation>
    </message>
    <message>
        <source>The run ends after so many generations of the population.</source>
        <translation>族群演化達此代數後即結束。</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>Formulation</source>
        <translation>模型形式</translation>
    </message>
    <message>
        <source>The four published ways to say that panels do not overlap. All have the same optimum; they differ in size and speed.</source>
        <translation>文獻中表示面板互不重疊的四種寫法。最佳解相同，但模型大小與速度不同。</translation>
    </message>
    <message>
        <source>Plain model, as published</source>
        <translation>文獻中的原始模型</translation>
    </message>
    <message>
        <source>Leaves out the warm start, the symmetry breaking and the extra bounds. Much slower.</source>
        <translation>不使用暖啟動、對稱性消除與額外的界限，速度慢得多。</translation>
    </message>
    <message>
        <source>The longest that a run may take, in seconds. A proof ends it early.</source>
        <translation>一次求解最長可用的秒數。證明為最佳解後會提早結束。</translation>
    </message>
</context>
<context>
    <name>order.added-to-job</name>
    <message>
        <source>&quot;%1&quot; is in the order already, so the quantities are added up: %2 + %3.</source>
        <translation>訂單中已有「%1」，數量將加總：%2 + %3。</translation>
    </message>
</context>
<context>
    <name>order.added-up</name>
    <message>
        <source>&quot;%1&quot; is repeated from row %2, so the quantities are added up.</source>
        <translation>「%1」與第 %2 列重複，數量已加總。</translation>
    </message>
</context>
<context>
    <name>order.binary</name>
    <message>
        <source>This is neither text nor a workbook. Save the order as .xlsx or .csv.</source>
        <translation>這既不是文字檔，也不是活頁簿。請將訂單另存為 .xlsx 或 .csv。</translation>
    </message>
</context>
<context>
    <name>order.by-month</name>
    <message>
        <source>It has more than %1 dates, so each month is one period.</source>
        <translation>日期超過 %1 個，因此每個月為一個期別。</translation>
    </message>
</context>
<context>
    <name>order.empty</name>
    <message>
        <source>It is empty.</source>
        <translation>內容是空的。</translation>
    </message>
</context>
<context>
    <name>order.encoding-guessed</name>
    <message>
        <source>The encoding is a guess. If the names look wrong, choose another.</source>
        <translation>編碼是推測的。若名稱變成亂碼，請改選其他編碼。</translation>
    </message>
</context>
<context>
    <name>order.field-count</name>
    <message>
        <source>It has %1 fields, but the header has %2. Part them with commas or tabs.</source>
        <translation>此列有 %1 個欄位，但標題列有 %2 個。請用逗號或 Tab 分隔。</translation>
    </message>
</context>
<context>
    <name>order.guessed</name>
    <message>
        <source>%1 Guessed: %2.</source>
        <translation>%1已推測為：%2。</translation>
    </message>
</context>
<context>
    <name>order.hidden-row</name>
    <message>
        <source>It is hidden in the worksheet, but is part of the order.</source>
        <translation>此列在工作表中已隱藏，但仍計入訂單。</translation>
    </message>
</context>
<context>
    <name>order.long-cell</name>
    <message>
        <source>A field is longer than the limit of %1 bytes.</source>
        <translation>有欄位超過 %1 位元組的上限。</translation>
    </message>
</context>
<context>
    <name>order.low-yield</name>
    <message>
        <source>Its yield is under 50%. Check that it is the share of good panels, and not the share lost.</source>
        <translation>良率低於 50%。請確認這是良品的比例，而不是損失的比例。</translation>
    </message>
</context>
<context>
    <name>order.marked-row</name>
    <message>
        <source>It is marked &quot;%1&quot;, but is part of the order.</source>
        <translation>標示為「%1」，但仍計入訂單。</translation>
    </message>
</context>
<context>
    <name>order.markup</name>
    <message>
        <source>This is a web page or XML. Open it in a spreadsheet, and save it as .xlsx or .csv.</source>
        <translation>這是網頁或 XML。請用試算表軟體開啟後另存為 .xlsx 或 .csv。</translation>
    </message>
</context>
<context>
    <name>order.missing-size</name>
    <message>
        <source>No columns are known to hold the width and the height.</source>
        <translation>無法得知哪些欄是寬度和高度。</translation>
    </message>
</context>
<context>
    <name>order.more-notes</name>
    <message>
        <source>%1 more notes on rows are not listed.</source>
        <translation>另有 %1 則關於各列的說明未列出。</translation>
    </message>
</context>
<context>
    <name>order.multiple-stated</name>
    <message>
        <source>As it says, quantities are multiplied by %1.</source>
        <translation>依其說明，數量乘以 %1。</translation>
    </message>
</context>
<context>
    <name>order.no-panels</name>
    <message>
        <source>No row orders a panel.</source>
        <translation>沒有任何一列訂購面板。</translation>
    </message>
</context>
<context>
    <name>order.no-table</name>
    <message>
        <source>No table with a width, a height and a quantity was found.</source>
        <translation>找不到含有寬度、高度與數量的表格。</translation>
    </message>
</context>
<context>
    <name>order.not-count-unit</name>
    <message>
        <source>Its unit is not a number of panels.</source>
        <translation>其單位不是面板的數量單位。</translation>
    </message>
</context>
<context>
    <name>order.not-cumulative</name>
    <message>
        <source>Its figures fall, so they are not running totals.</source>
        <translation>數字有減少，因此不是累計數。</translation>
    </message>
</context>
<context>
    <name>order.not-length-unit</name>
    <message>
        <source>Its unit is none of mm, cm, m and in.</source>
        <translation>其單位不是 mm、cm、m 或 in。</translation>
    </message>
</context>
<context>
    <name>order.offered</name>
    <message>
        <source>It is not used unless you choose it as the %1, which changes what is planned.</source>
        <translation>除非選為%1，否則不會使用；選用後規劃內容會改變。</translation>
    </message>
</context>
<context>
    <name>order.on-its-side</name>
    <message>
        <source>The headings run down this column. Transpose the table, so that each panel has a row.</source>
        <translation>標題沿著這一欄由上往下排列。請轉置表格，讓每種面板各占一列。</translation>
    </message>
</context>
<context>
    <name>order.one-family</name>
    <message>
        <source>It is the same in all rows, so the panels get no family.</source>
        <translation>所有列的值都相同，因此不設產品族。</translation>
    </message>
</context>
<context>
    <name>order.open-quote</name>
    <message>
        <source>A quote in row %1 is never closed. The file may be cut off.</source>
        <translation>第 %1 列的引號沒有成對，檔案可能不完整。</translation>
    </message>
</context>
<context>
    <name>order.periods-twice</name>
    <message>
        <source>The periods come either from several quantities or from a due date, and not from both.</source>
        <translation>期別只能來自多個數量欄或交期，不能兩者並用。</translation>
    </message>
</context>
<context>
    <name>order.pieces</name>
    <message>
        <source>No column holds a quantity, so each row is one panel.</source>
        <translation>沒有數量欄，因此每列是一片面板。</translation>
    </message>
</context>
<context>
    <name>order.recalled-columns</name>
    <message>
        <source>Some columns are read as you chose them last time for these headings.</source>
        <translation>部分欄位沿用您上次對這些標題所做的選擇。</translation>
    </message>
</context>
<context>
    <name>order.renamed</name>
    <message>
        <source>The order has a different panel named &quot;%1&quot;, so this one is added as &quot;%2&quot;.</source>
        <translation>訂單中已有另一種名為「%1」的面板，因此這一種將以「%2」加入。</translation>
    </message>
</context>
<context>
    <name>order.repeated-name</name>
    <message>
        <source>The name &quot;%1&quot; is repeated: row %2 has it already, for a different panel.</source>
        <translation>名稱「%1」重複：第 %2 列已用於另一種面板。</translation>
    </message>
</context>
<context>
    <name>order.rounded</name>
    <message>
        <source>Lengths with more than %1 decimals are rounded.</source>
        <translation>超過 %1 位小數的長度已四捨五入。</translation>
    </message>
</context>
<context>
    <name>order.rounded-up</name>
    <message>
        <source>Quantities that are not whole are rounded up.</source>
        <translation>非整數的數量已無條件進位。</translation>
    </message>
</context>
<context>
    <name>order.see-more</name>
    <message>
        <source>To plan with stock, prices or costs, choose their columns under More columns.</source>
        <translation>若要納入庫存、售價或成本，請在「更多欄」中選擇其欄位。</translation>
    </message>
</context>
<context>
    <name>order.sign-assumed</name>
    <message>
        <source>In &quot;%1&quot;, the number is read as %2. If that is wrong, choose the decimal sign.</source>
        <translation>「%1」中的數字讀為 %2。若不正確，請指定小數點符號。</translation>
    </message>
</context>
<context>
    <name>order.skipped</name>
    <message>
        <source>Row %1 (&quot;%2&quot;) is skipped. %3</source>
        <translation>已略過第 %1 列（「%2」）。%3</translation>
    </message>
</context>
<context>
    <name>order.split-number</name>
    <message>
        <source>A separator inside a number or a name seems to split it in two. Put the value in quotes.</source>
        <translation>數字或名稱中的分隔符號似乎把它拆成了兩欄。請用引號括住該值。</translation>
    </message>
</context>
<context>
    <name>order.struck-row</name>
    <message>
        <source>It is struck out in the worksheet, but is part of the order.</source>
        <translation>此列在工作表中畫有刪除線，但仍計入訂單。</translation>
    </message>
</context>
<context>
    <name>order.too-many-cells</name>
    <message>
        <source>It has more than the limit of %1 cells. Copy the order into a file of its own.</source>
        <translation>儲存格數超過 %1 個的上限。請將訂單複製到單獨的檔案。</translation>
    </message>
</context>
<context>
    <name>order.too-many-periods</name>
    <message>
        <source>The order has %1 periods, which is more than the limit of %2.</source>
        <translation>訂單有 %1 個期別，超過上限 %2。</translation>
    </message>
</context>
<context>
    <name>order.too-many-sizes</name>
    <message>
        <source>The order has more than the limit of %1 sizes.</source>
        <translation>訂單超過 %1 種尺寸的上限。</translation>
    </message>
</context>
<context>
    <name>order.total-or-panel</name>
    <message>
        <source>It is called a total, but has a size and is not the sum of the rows above. Rename it or remove it.</source>
        <translation>此列名為合計，卻有尺寸，且不等於上方各列的總和。請改名或刪除。</translation>
    </message>
</context>
<context>
    <name>order.two-columns</name>
    <message>
        <source>Both %1 and %2 could be the %3.</source>
        <translation>%1與 %2都可能是%3。</translation>
    </message>
</context>
<context>
    <name>order.two-units</name>
    <message>
        <source>It states another unit than an earlier row. Put the units into the header.</source>
        <translation>此列註明的單位與前面的列不同。請將單位寫在標題列中。</translation>
    </message>
</context>
<context>
    <name>order.unit-assumed</name>
    <message>
        <source>Lengths that state no unit are given the unit &quot;%1&quot;.</source>
        <translation>未註明單位的長度以 %1 讀取。</translation>
    </message>
</context>
<context>
    <name>order.unit-borrowed</name>
    <message>
        <source>It states no unit, so it takes that of %1.</source>
        <translation>未註明單位，因此沿用 %1 的單位。</translation>
    </message>
</context>
<context>
    <name>order.unit-stated</name>
    <message>
        <source>As it says, lengths have the unit &quot;%1&quot;.</source>
        <translation>依其說明，長度以 %1 讀取。</translation>
    </message>
</context>
<context>
    <name>order.unpacks-too-large</name>
    <message>
        <source>It unpacks to more than the limit of %1 MB. Copy the order into a file of its own.</source>
        <translation>解壓縮後超過 %1 MB 的上限。請將訂單複製到單獨的檔案。</translation>
    </message>
</context>
<context>
    <name>order.unsure-column</name>
    <message>
        <source>It is not used. Its heading may mean something other than the %1.</source>
        <translation>未使用。其標題指的可能不是%1。</translation>
    </message>
</context>
<context>
    <name>order.unused-column</name>
    <message>
        <source>It is not used.</source>
        <translation>未使用。</translation>
    </message>
</context>
<context>
    <name>place.alternative</name>
    <message>
        <source>alternative %1</source>
        <translation>替代計畫 %1</translation>
    </message>
</context>
<context>
    <name>place.batch</name>
    <message>
        <source>its batch plan</source>
        <translation>其單一切割計畫</translation>
    </message>
</context>
<context>
    <name>place.byte</name>
    <message>
        <source>byte %1</source>
        <translation>第 %1 個位元組</translation>
    </message>
</context>
<context>
    <name>place.column</name>
    <message>
        <source>column %1</source>
        <translation>%1 欄</translation>
    </message>
</context>
<context>
    <name>place.comment</name>
    <message>
        <source>the comment in %1</source>
        <translation>%1 的註解</translation>
    </message>
</context>
<context>
    <name>place.existing</name>
    <message>
        <source>existing pattern %1</source>
        <translation>既有排版 %1</translation>
    </message>
</context>
<context>
    <name>place.field</name>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
</context>
<context>
    <name>place.lean</name>
    <message>
        <source>the lean plan</source>
        <translation>精簡計畫</translation>
    </message>
</context>
<context>
    <name>place.line</name>
    <message>
        <source>line %1, column %2</source>
        <translation>第 %1 行第 %2 字元</translation>
    </message>
</context>
<context>
    <name>place.named</name>
    <message>
        <source>%1 (&quot;%2&quot;)</source>
        <translation>%1（「%2」）</translation>
    </message>
</context>
<context>
    <name>place.pair</name>
    <message>
        <source>pair %1</source>
        <translation>第 %1 組</translation>
    </message>
</context>
<context>
    <name>place.panel</name>
    <message>
        <source>panel %1</source>
        <translation>面板 %1</translation>
    </message>
</context>
<context>
    <name>place.pattern</name>
    <message>
        <source>pattern %1</source>
        <translation>排版 %1</translation>
    </message>
</context>
<context>
    <name>place.period</name>
    <message>
        <source>period %1</source>
        <translation>第 %1 期</translation>
    </message>
</context>
<context>
    <name>place.periods</name>
    <message>
        <source>%1 to %2, as %3 periods</source>
        <translation>%1 至 %2，作為 %3 個期別</translation>
    </message>
</context>
<context>
    <name>place.placement</name>
    <message>
        <source>&quot;%1&quot; at (%2, %3)</source>
        <translation>位於 (%2, %3) 的「%1」</translation>
    </message>
</context>
<context>
    <name>place.plan</name>
    <message>
        <source>its plan</source>
        <translation>其計畫</translation>
    </message>
</context>
<context>
    <name>place.point</name>
    <message>
        <source>point %1 of its trade-off curve</source>
        <translation>其取捨曲線的第 %1 點</translation>
    </message>
</context>
<context>
    <name>place.progress</name>
    <message>
        <source>the curve of its search</source>
        <translation>其搜尋曲線</translation>
    </message>
</context>
<context>
    <name>place.project</name>
    <message>
        <source>the project</source>
        <translation>專案</translation>
    </message>
</context>
<context>
    <name>place.row</name>
    <message>
        <source>row %1</source>
        <translation>第 %1 列</translation>
    </message>
</context>
<context>
    <name>place.rows</name>
    <message>
        <source>rows %1</source>
        <translation>第 %1 列</translation>
    </message>
</context>
<context>
    <name>place.scenario</name>
    <message>
        <source>scenario %1</source>
        <translation>情境 %1</translation>
    </message>
</context>
<context>
    <name>place.sheet</name>
    <message>
        <source>the worksheet&apos;s name &quot;%1&quot;</source>
        <translation>工作表名稱「%1」</translation>
    </message>
</context>
<context>
    <name>place.sides</name>
    <message>
        <source>%1 by %2</source>
        <translation>%1 × %2</translation>
    </message>
</context>
<context>
    <name>place.substrate</name>
    <message>
        <source>substrate %1</source>
        <translation>基板 %1</translation>
    </message>
</context>
<context>
    <name>plan.unknown-name</name>
    <message>
        <source>&quot;%1&quot; is not in the plan&apos;s job.</source>
        <translation>此計畫的工作中沒有「%1」。</translation>
    </message>
</context>
<context>
    <name>plan.worth-form</name>
    <message>
        <source>It must have a number for each period.</source>
        <translation>每一期都必須有一個數字。</translation>
    </message>
</context>
<context>
    <name>project.empty</name>
    <message>
        <source>A project needs at least one scenario.</source>
        <translation>專案至少需要一個情境。</translation>
    </message>
</context>
<context>
    <name>project.left-out</name>
    <message>
        <source>Left out: %1</source>
        <translation>已略過：%1</translation>
    </message>
</context>
<context>
    <name>project.no-row</name>
    <message>
        <source>There is no such row.</source>
        <translation>沒有這一列。</translation>
    </message>
</context>
<context>
    <name>project.other-batch</name>
    <message>
        <source>It is for another job than the plan.</source>
        <translation>它所屬的工作與計畫不同。</translation>
    </message>
</context>
<context>
    <name>project.unread</name>
    <message>
        <source>&quot;%1&quot; is not a value for this field.</source>
        <translation>「%1」不是此欄位的有效值。</translation>
    </message>
</context>
<context>
    <name>remedy.apart</name>
    <message>
        <source>Without the pairs that are kept apart (never_together) there is a plan.</source>
        <translation>若取消禁止混切的組合（never_together），即有可行計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.available</name>
    <message>
        <source>Too few substrates are available: there are %2 of &quot;%1&quot;. With %3 there is a plan.</source>
        <translation>可用基板不足：「%1」只有 %2 片。若有 %3 片即有可行計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.cuts</name>
    <message>
        <source>With guillotine cuts in any number of stages there is a plan.</source>
        <translation>若改用不限階段數的一刀切，即有可行計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.existing</name>
    <message>
        <source>Only existing patterns are allowed. With new patterns there is a plan.</source>
        <translation>目前只允許既有排版。若允許新排版，即有可行計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.family</name>
    <message>
        <source>If all families (family) may share a substrate there is a plan.</source>
        <translation>若所有產品族（family）都可共用基板，即有可行計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.line</name>
    <message>
        <source>&quot;%1&quot; lacks substrates: it has %2, and with %3 more there is a plan.</source>
        <translation>「%1」基板不足：現有 %2 片，再增加 %3 片就有可行的計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.locks</name>
    <message>
        <source>With no pattern locked at a count there is a plan.</source>
        <translation>若不鎖定任何排版的數量，就有可行的計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.lots</name>
    <message>
        <source>Without whole lots (lot_size) there is a plan.</source>
        <translation>若不必整批投片（lot_size），即有可行計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.orientation</name>
    <message>
        <source>If a size may lie both ways (one_orientation_per_size) there is a plan.</source>
        <translation>若同一尺寸可橫放也可直放（one_orientation_per_size），即有可行計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.patterns</name>
    <message>
        <source>The most patterns (max_patterns) is %1. With %2 there is a plan.</source>
        <translation>排版種類上限（max_patterns）為 %1。改為 %2 即有可行計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.period</name>
    <message>
        <source>The first to fall short is %4, where &quot;%1&quot; lacks substrates: it has %2, and with %3 more all that is due or still owed by then can be made.</source>
        <translation>最先不足的是%4，「%1」基板不足：現有 %2 片，再增加 %3 片就能做完到該期為止應交及欠交的數量。</translation>
    </message>
</context>
<context>
    <name>remedy.several</name>
    <message>
        <source>The next %1 changes go together:</source>
        <translation>以下 %1 項變更須一併進行：</translation>
    </message>
</context>
<context>
    <name>remedy.shortfall</name>
    <message>
        <source>The plan that delivers most leaves out %1 of the %2 panels that are due.</source>
        <translation>交貨最多的計畫，在應交的 %2 片面板中仍缺 %1 片。</translation>
    </message>
</context>
<context>
    <name>remedy.sizes</name>
    <message>
        <source>Without the limit on sizes on a substrate (max_sizes_per_substrate) there is a plan.</source>
        <translation>若取消每片基板的尺寸種類上限（max_sizes_per_substrate），即有可行計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.strip</name>
    <message>
        <source>If waste may be of any width (min_strip) there is a plan.</source>
        <translation>若廢料寬度不限（min_strip），即有可行計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.substrates</name>
    <message>
        <source>If each panel may be made on any substrate (substrates) there is a plan.</source>
        <translation>若各面板都可使用任何基板（substrates），即有可行計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.surplus</name>
    <message>
        <source>The most surplus (max_surplus) of &quot;%1&quot; is %2. With %3 there is a plan.</source>
        <translation>「%1」的超產上限（max_surplus）為 %2。改為 %3 即有可行計畫。</translation>
    </message>
</context>
<context>
    <name>remedy.together</name>
    <message>
        <source>No single change was found to help. These together do:</source>
        <translation>找不到只改一項就能解決的辦法。同時修改下列各項即可：</translation>
    </message>
</context>
<context>
    <name>role.delivered</name>
    <message>
        <source>quantity delivered</source>
        <translation>已交數量</translation>
    </message>
</context>
<context>
    <name>role.due</name>
    <message>
        <source>due date</source>
        <translation>交期</translation>
    </message>
</context>
<context>
    <name>role.family</name>
    <message>
        <source>family</source>
        <translation>產品族</translation>
    </message>
</context>
<context>
    <name>role.glass</name>
    <message>
        <source>glass type</source>
        <translation>玻璃種類</translation>
    </message>
</context>
<context>
    <name>role.height</name>
    <message>
        <source>height</source>
        <translation>高度</translation>
    </message>
</context>
<context>
    <name>role.holding</name>
    <message>
        <source>holding cost</source>
        <translation>持有成本</translation>
    </message>
</context>
<context>
    <name>role.late</name>
    <message>
        <source>late cost</source>
        <translation>延遲成本</translation>
    </message>
</context>
<context>
    <name>role.least</name>
    <message>
        <source>least quantity</source>
        <translation>最低數量</translation>
    </message>
</context>
<context>
    <name>role.name</name>
    <message>
        <source>name</source>
        <translation>名稱</translation>
    </message>
</context>
<context>
    <name>role.price</name>
    <message>
        <source>price</source>
        <translation>售價</translation>
    </message>
</context>
<context>
    <name>role.quantity</name>
    <message>
        <source>quantity</source>
        <translation>數量</translation>
    </message>
</context>
<context>
    <name>role.rotate</name>
    <message>
        <source>rotation</source>
        <translation>旋轉</translation>
    </message>
</context>
<context>
    <name>role.size</name>
    <message>
        <source>width × height</source>
        <translation>寬 × 高</translation>
    </message>
</context>
<context>
    <name>role.stock</name>
    <message>
        <source>stock</source>
        <translation>庫存</translation>
    </message>
</context>
<context>
    <name>role.substrates</name>
    <message>
        <source>substrates</source>
        <translation>可用基板</translation>
    </message>
</context>
<context>
    <name>role.surplus</name>
    <message>
        <source>most surplus</source>
        <translation>超產上限</translation>
    </message>
</context>
<context>
    <name>role.thickness</name>
    <message>
        <source>thickness</source>
        <translation>厚度</translation>
    </message>
</context>
<context>
    <name>role.unit</name>
    <message>
        <source>unit</source>
        <translation>單位</translation>
    </message>
</context>
<context>
    <name>role.unused</name>
    <message>
        <source>not used</source>
        <translation>未使用</translation>
    </message>
</context>
<context>
    <name>role.width</name>
    <message>
        <source>width</source>
        <translation>寬度</translation>
    </message>
</context>
<context>
    <name>role.yield</name>
    <message>
        <source>yield</source>
        <translation>良率</translation>
    </message>
</context>
<context>
    <name>rule</name>
    <message>
        <source>Existing patterns</source>
        <translation>既有排版</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切割方式</translation>
    </message>
    <message>
        <source>Gap between panels</source>
        <translation>面板間距</translation>
    </message>
    <message>
        <source>The least distance between two panels: the scribe street. None is needed at the edge.</source>
        <translation>兩片面板之間的最小距離，即切割道。靠留邊的一側不需要間距。</translation>
    </message>
    <message>
        <source>Most sizes on a substrate</source>
        <translation>每片基板的尺寸種類上限</translation>
    </message>
    <message>
        <source>How many different panels may share one substrate. 1 is batch production. Leave it empty for no limit.</source>
        <translation>一片基板上可混切幾種面板。1 即為單一切割。留空表示不限。</translation>
    </message>
    <message>
        <source>One orientation for each size</source>
        <translation>同尺寸同方向</translation>
    </message>
    <message>
        <source>On one substrate, all panels of a size lie the same way.</source>
        <translation>同一片基板上，相同尺寸的面板方向一致。</translation>
    </message>
    <message>
        <source>Yield when mixed</source>
        <translation>混切良率</translation>
    </message>
    <message>
        <source>Mixing sizes costs yield. At 95%, each panel from a substrate with several sizes counts as 0.95 of a panel.</source>
        <translation>混切會損失良率。設為 95% 時，混切基板上的每片面板以 0.95 片計。</translation>
    </message>
    <message>
        <source>Most patterns</source>
        <translation>排版種類上限</translation>
    </message>
    <message>
        <source>How many different patterns, and so set-ups, the plan may have. Leave it empty for no limit.</source>
        <translation>計畫最多可有幾種排版，也就是換線幾次。留空表示不限。</translation>
    </message>
    <message>
        <source>Set-up cost of a pattern</source>
        <translation>每種排版的換線成本</translation>
    </message>
    <message>
        <source>What each new pattern costs, in the same unit as a substrate&apos;s cost. A pattern is then used only if it saves more glass than that.</source>
        <translation>每新增一種排版的成本，單位與基板成本相同。只有省下的玻璃多於此成本時，才會使用該排版。</translation>
    </message>
    <message>
        <source>Only existing patterns</source>
        <translation>僅使用既有排版</translation>
    </message>
    <message>
        <source>Plans the order on the existing patterns alone, so that no new mask is needed.</source>
        <translation>只用既有排版規劃訂單，不需要新的光罩。</translation>
    </message>
    <message>
        <source>Lot size</source>
        <translation>每批片數</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>產品族</translation>
    </message>
    <message>
        <source>Parts of a substrate</source>
        <translation>基板分片</translation>
    </message>
    <message>
        <source>Narrowest strip</source>
        <translation>廢料最小寬度</translation>
    </message>
    <message>
        <source>No piece of waste that must be broken off is narrower than this. The gap is exempt, and so is waste at the rim of the glass.</source>
        <translation>需要裂片去除的廢料都不窄於此值。間距與玻璃外緣的廢料不在此限。</translation>
    </message>
    <message>
        <source>Never together</source>
        <translation>禁止混切</translation>
    </message>
    <message>
        <source>Pairs of panels that may not share a substrate.</source>
        <translation>不可共用基板的面板組合。</translation>
    </message>
    <message>
        <source>Each pattern is run in whole lots of so many substrates, such as a cassette of 20.</source>
        <translation>每種排版都以整批投片，每批為此片數，例如一個卡匣 20 片。</translation>
    </message>
</context>
<context>
    <name>run.crowded</name>
    <message>
        <source>With so many sizes and so many panels on a substrate, only rows and single-size layouts were tried.</source>
        <translation>尺寸種類與每片基板上的面板都太多，因此只嘗試了逐列排列與單一尺寸排版。</translation>
    </message>
</context>
<context>
    <name>run.failed</name>
    <message>
        <source>The engine failed: %1</source>
        <translation>計算引擎發生錯誤：%1</translation>
    </message>
</context>
<context>
    <name>run.false-bound</name>
    <message>
        <source>Glassplan found a plan below its own lower bound. Please report this job.</source>
        <translation>Glassplan 找到的計畫低於它自己算出的下界。請回報此工作。</translation>
    </message>
</context>
<context>
    <name>run.false-impossible</name>
    <message>
        <source>Glassplan found a plan that it had ruled out. Please report this job.</source>
        <translation>Glassplan 找到了它先前判定不可能的計畫。請回報此工作。</translation>
    </message>
</context>
<context>
    <name>run.impossible</name>
    <message>
        <source>It is impossible to meet all the rules of this job.</source>
        <translation>不可能同時符合此工作的所有規則。</translation>
    </message>
</context>
<context>
    <name>run.not-found</name>
    <message>
        <source>No plan that meets the rules was found in time, though one may exist. Allow more time, or loosen a rule.</source>
        <translation>時限內找不到符合規則的計畫，但仍可能存在。請延長時間，或放寬規則。</translation>
    </message>
    <message>
        <source>No plan was found in time. Allow more time.</source>
        <translation>時限內找不到計畫。請延長時間。</translation>
    </message>
</context>
<context>
    <name>run.unsound-pattern</name>
    <message>
        <source>A faulty pattern from &quot;%1&quot; was thrown away. Please report this job. %2</source>
        <translation>已捨棄「%1」產生的一個錯誤排版。請回報此工作。%2</translation>
    </message>
</context>
<context>
    <name>sheet.alone</name>
    <message>
        <source>Each period alone fails in</source>
        <translation>各期單獨規劃無法交貨的期別</translation>
    </message>
    <message>
        <source>Margin with each period alone</source>
        <translation>各期單獨規劃的毛利</translation>
    </message>
    <message>
        <source>Cost with each period alone</source>
        <translation>各期單獨規劃的成本</translation>
    </message>
</context>
<context>
    <name>sheet.area</name>
    <message>
        <source>Glass area (m²)</source>
        <translation>玻璃面積（m²）</translation>
    </message>
</context>
<context>
    <name>sheet.available</name>
    <message>
        <source>Available</source>
        <translation>可用數量</translation>
    </message>
</context>
<context>
    <name>sheet.balance</name>
    <message>
        <source>Balance</source>
        <translation>供需</translation>
    </message>
</context>
<context>
    <name>sheet.batch</name>
    <message>
        <source>Batch</source>
        <translation>單一切割</translation>
    </message>
    <message>
        <source>Batch, beyond the most patterns</source>
        <translation>單一切割（超過排版種類上限）</translation>
    </message>
</context>
<context>
    <name>sheet.bound</name>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
</context>
<context>
    <name>sheet.closing</name>
    <message>
        <source>On hand at the end</source>
        <translation>期末庫存</translation>
    </message>
</context>
<context>
    <name>sheet.cost</name>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
</context>
<context>
    <name>sheet.costs</name>
    <message>
        <source>Costs</source>
        <translation>成本</translation>
    </message>
</context>
<context>
    <name>sheet.currency</name>
    <message>
        <source>Currency</source>
        <translation>幣別</translation>
    </message>
</context>
<context>
    <name>sheet.cut-count</name>
    <message>
        <source>Cuts on each</source>
        <translation>每片刀數</translation>
    </message>
</context>
<context>
    <name>sheet.cut-rule</name>
    <message>
        <source>Cut rule</source>
        <translation>切割方式</translation>
    </message>
</context>
<context>
    <name>sheet.cuts</name>
    <message>
        <source>Cuts</source>
        <translation>切割順序</translation>
    </message>
</context>
<context>
    <name>sheet.demand</name>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
</context>
<context>
    <name>sheet.direction</name>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
</context>
<context>
    <name>sheet.each</name>
    <message>
        <source>On each substrate</source>
        <translation>切割片數</translation>
    </message>
</context>
<context>
    <name>sheet.edge</name>
    <message>
        <source>Edge (%1)</source>
        <translation>留邊（%1）</translation>
    </message>
</context>
<context>
    <name>sheet.edge-trim</name>
    <message>
        <source>edge trim</source>
        <translation>切邊</translation>
    </message>
</context>
<context>
    <name>sheet.family</name>
    <message>
        <source>Family</source>
        <translation>產品族</translation>
    </message>
</context>
<context>
    <name>sheet.free</name>
    <message>
        <source>Not guillotine: see the placements.</source>
        <translation>無法一刀切：請見面板位置。</translation>
    </message>
</context>
<context>
    <name>sheet.from</name>
    <message>
        <source>From (%1)</source>
        <translation>起點（%1）</translation>
    </message>
</context>
<context>
    <name>sheet.gap</name>
    <message>
        <source>Gap (%1)</source>
        <translation>間距（%1）</translation>
    </message>
</context>
<context>
    <name>sheet.glass</name>
    <message>
        <source>Glass</source>
        <translation>玻璃</translation>
    </message>
</context>
<context>
    <name>sheet.height</name>
    <message>
        <source>Height (%1)</source>
        <translation>高度（%1）</translation>
    </message>
</context>
<context>
    <name>sheet.holding</name>
    <message>
        <source>Holding</source>
        <translation>持有</translation>
    </message>
</context>
<context>
    <name>sheet.horizontal</name>
    <message>
        <source>horizontal</source>
        <translation>橫切</translation>
    </message>
</context>
<context>
    <name>sheet.job</name>
    <message>
        <source>Job</source>
        <translation>工作</translation>
    </message>
</context>
<context>
    <name>sheet.last-trim</name>
    <message>
        <source>last trim</source>
        <translation>最後修邊</translation>
    </message>
</context>
<context>
    <name>sheet.lateness</name>
    <message>
        <source>Lateness</source>
        <translation>延遲</translation>
    </message>
</context>
<context>
    <name>sheet.lean</name>
    <message>
        <source>Lean plan</source>
        <translation>精簡計畫</translation>
    </message>
</context>
<context>
    <name>sheet.length</name>
    <message>
        <source>Length (%1)</source>
        <translation>長度（%1）</translation>
    </message>
</context>
<context>
    <name>sheet.locks</name>
    <message>
        <source>Cost of the locks</source>
        <translation>鎖定的代價</translation>
    </message>
    <message>
        <source>Cost of the locks, not proven</source>
        <translation>鎖定的代價（未證明）</translation>
    </message>
</context>
<context>
    <name>sheet.made</name>
    <message>
        <source>Made</source>
        <translation>產出數</translation>
    </message>
</context>
<context>
    <name>sheet.made-on</name>
    <message>
        <source>Made on</source>
        <translation>可用基板</translation>
    </message>
</context>
<context>
    <name>sheet.margin</name>
    <message>
        <source>Margin</source>
        <translation>毛利</translation>
    </message>
</context>
<context>
    <name>sheet.method</name>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
</context>
<context>
    <name>sheet.most-margin</name>
    <message>
        <source>Upper bound on the margin</source>
        <translation>毛利上界</translation>
    </message>
</context>
<context>
    <name>sheet.needed</name>
    <message>
        <source>Needed</source>
        <translation>需切數</translation>
    </message>
</context>
<context>
    <name>sheet.no</name>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
</context>
<context>
    <name>sheet.opening</name>
    <message>
        <source>On hand at the start</source>
        <translation>期初庫存</translation>
    </message>
</context>
<context>
    <name>sheet.ordered</name>
    <message>
        <source>Ordered</source>
        <translation>訂購量</translation>
    </message>
</context>
<context>
    <name>sheet.output</name>
    <message>
        <source>Good panels made</source>
        <translation>良品產出</translation>
    </message>
</context>
<context>
    <name>sheet.owed</name>
    <message>
        <source>Owed at the end</source>
        <translation>期末欠交</translation>
    </message>
</context>
<context>
    <name>sheet.panel</name>
    <message>
        <source>Panel</source>
        <translation>面板</translation>
    </message>
</context>
<context>
    <name>sheet.parting</name>
    <message>
        <source>parting</source>
        <translation>分片</translation>
    </message>
</context>
<context>
    <name>sheet.parts</name>
    <message>
        <source>Parts</source>
        <translation>分片</translation>
    </message>
</context>
<context>
    <name>sheet.pattern</name>
    <message>
        <source>Pattern</source>
        <translation>排版</translation>
    </message>
</context>
<context>
    <name>sheet.patterns</name>
    <message>
        <source>Patterns</source>
        <translation>排版</translation>
    </message>
</context>
<context>
    <name>sheet.period</name>
    <message>
        <source>Period</source>
        <translation>期別</translation>
    </message>
</context>
<context>
    <name>sheet.placements</name>
    <message>
        <source>Placements</source>
        <translation>面板位置</translation>
    </message>
</context>
<context>
    <name>sheet.plan</name>
    <message>
        <source>Plan</source>
        <translation>計畫</translation>
    </message>
</context>
<context>
    <name>sheet.plan-id</name>
    <message>
        <source>Plan identifier</source>
        <translation>計畫識別碼</translation>
    </message>
</context>
<context>
    <name>sheet.position</name>
    <message>
        <source>Position (%1)</source>
        <translation>位置（%1）</translation>
    </message>
</context>
<context>
    <name>sheet.proven</name>
    <message>
        <source>Proven optimal</source>
        <translation>已證明為最佳解</translation>
    </message>
</context>
<context>
    <name>sheet.remnant</name>
    <message>
        <source>remnant</source>
        <translation>餘料</translation>
    </message>
</context>
<context>
    <name>sheet.revenue</name>
    <message>
        <source>Revenue</source>
        <translation>營收</translation>
    </message>
</context>
<context>
    <name>sheet.schedule</name>
    <message>
        <source>Schedule</source>
        <translation>排程</translation>
    </message>
</context>
<context>
    <name>sheet.scribe</name>
    <message>
        <source>Scribe length (m)</source>
        <translation>切割長度 (m)</translation>
    </message>
</context>
<context>
    <name>sheet.setups</name>
    <message>
        <source>Set-ups</source>
        <translation>換線</translation>
    </message>
</context>
<context>
    <name>sheet.stage</name>
    <message>
        <source>Stage</source>
        <translation>階段</translation>
    </message>
</context>
<context>
    <name>sheet.stages</name>
    <message>
        <source>Stages</source>
        <translation>階段數</translation>
    </message>
</context>
<context>
    <name>sheet.step</name>
    <message>
        <source>Step</source>
        <translation>步驟</translation>
    </message>
</context>
<context>
    <name>sheet.strip</name>
    <message>
        <source>Narrowest strip (%1)</source>
        <translation>廢料最小寬度 (%1)</translation>
    </message>
</context>
<context>
    <name>sheet.substrate</name>
    <message>
        <source>Substrate</source>
        <translation>基板</translation>
    </message>
</context>
<context>
    <name>sheet.substrates</name>
    <message>
        <source>Substrates</source>
        <translation>投片量</translation>
    </message>
</context>
<context>
    <name>sheet.summary</name>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
</context>
<context>
    <name>sheet.surplus</name>
    <message>
        <source>Surplus</source>
        <translation>超產</translation>
    </message>
</context>
<context>
    <name>sheet.this-plan</name>
    <message>
        <source>This plan</source>
        <translation>本計畫</translation>
    </message>
</context>
<context>
    <name>sheet.total</name>
    <message>
        <source>Total</source>
        <translation>合計</translation>
    </message>
</context>
<context>
    <name>sheet.turned</name>
    <message>
        <source>Turned</source>
        <translation>旋轉</translation>
    </message>
</context>
<context>
    <name>sheet.unsold</name>
    <message>
        <source>Unsold</source>
        <translation>未售</translation>
    </message>
</context>
<context>
    <name>sheet.used</name>
    <message>
        <source>Used</source>
        <translation>投片量</translation>
    </message>
</context>
<context>
    <name>sheet.utilisation</name>
    <message>
        <source>Utilisation</source>
        <translation>玻璃利用率</translation>
    </message>
</context>
<context>
    <name>sheet.vertical</name>
    <message>
        <source>vertical</source>
        <translation>縱切</translation>
    </message>
</context>
<context>
    <name>sheet.width</name>
    <message>
        <source>Width (%1)</source>
        <translation>寬度（%1）</translation>
    </message>
</context>
<context>
    <name>sheet.worth</name>
    <message>
        <source>1,000 more are worth about</source>
        <translation>每增 1,000 片約值</translation>
    </message>
</context>
<context>
    <name>sheet.x</name>
    <message>
        <source>x (%1)</source>
        <translation>x（%1）</translation>
    </message>
</context>
<context>
    <name>sheet.y</name>
    <message>
        <source>y (%1)</source>
        <translation>y（%1）</translation>
    </message>
</context>
<context>
    <name>sheet.yes</name>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
</context>
<context>
    <name>shortfall.panel</name>
    <message>
        <source>For lack of substrates, the order of &quot;%1&quot; is reduced from %2 to %3.</source>
        <translation>因基板不足，「%1」的訂單由 %2 片減為 %3 片。</translation>
    </message>
</context>
<context>
    <name>sizes.range</name>
    <message>
        <source>The last diagonal is below the first.</source>
        <translation>最後的對角線小於第一個。</translation>
    </message>
    <message>
        <source>The diagonals may be at most 300 inches apart.</source>
        <translation>對角線的範圍最多為 300 吋。</translation>
    </message>
</context>
<context>
    <name>sketch.corner</name>
    <message>
        <source>It must be from 0 to %1, or the panels leave the glass.</source>
        <translation>必須介於 0 和 %1 之間，否則面板會超出玻璃。</translation>
    </message>
</context>
<context>
    <name>sketch.job</name>
    <message>
        <source>It cannot be checked until the order and the rules are complete.</source>
        <translation>訂單和規則填寫完整後才能檢查。</translation>
    </message>
</context>
<context>
    <name>sketch.not-ordered</name>
    <message>
        <source>&quot;%1&quot; was drawn at %2. That size is not ordered, so its places stay empty.</source>
        <translation>「%1」繪製時的尺寸是 %2。訂單中沒有這個尺寸，因此它的位置會留空。</translation>
    </message>
</context>
<context>
    <name>skip.above</name>
    <message>
        <source>It stands above the header.</source>
        <translation>位於標題列上方。</translation>
    </message>
</context>
<context>
    <name>skip.header</name>
    <message>
        <source>It repeats the header.</source>
        <translation>與標題列重複。</translation>
    </message>
</context>
<context>
    <name>skip.left-out</name>
    <message>
        <source>It is left out.</source>
        <translation>已排除。</translation>
    </message>
</context>
<context>
    <name>skip.other-table</name>
    <message>
        <source>It belongs to another table.</source>
        <translation>它屬於另一個表格。</translation>
    </message>
</context>
<context>
    <name>skip.remark</name>
    <message>
        <source>It has no size and no quantity.</source>
        <translation>沒有尺寸與數量。</translation>
    </message>
</context>
<context>
    <name>skip.statistic</name>
    <message>
        <source>It is an average or a count of other rows.</source>
        <translation>這是其他列的平均值或計數。</translation>
    </message>
</context>
<context>
    <name>skip.total</name>
    <message>
        <source>It is a total.</source>
        <translation>這是合計。</translation>
    </message>
</context>
<context>
    <name>skip.wrong-total</name>
    <message>
        <source>It is a total of %1, but the rows that were read add up to %2.</source>
        <translation>這是合計 %1，但已讀取各列的總和為 %2。</translation>
    </message>
</context>
<context>
    <name>skip.zero</name>
    <message>
        <source>Its quantity is 0.</source>
        <translation>數量為 0。</translation>
    </message>
</context>
<context>
    <name>sweep.no-folder</name>
    <message>
        <source>The folder cannot be made: %1</source>
        <translation>無法建立資料夾：%1</translation>
    </message>
</context>
<context>
    <name>sweep.no-out</name>
    <message>
        <source>A sweep needs --out FOLDER.</source>
        <translation>sweep 需要 --out FOLDER。</translation>
    </message>
</context>
<context>
    <name>sweep.option</name>
    <message>
        <source>--%1 does not apply to a project.</source>
        <translation>--%1 不適用於專案。</translation>
    </message>
</context>
<context>
    <name>tradeoff.method</name>
    <message>
        <source>The trade-off curve needs the method %1.</source>
        <translation>取捨曲線需要使用%1方法。</translation>
    </message>
</context>
<context>
    <name>tradeoff.nothing</name>
    <message>
        <source>The best plan cuts no substrates, so it has no patterns to trade.</source>
        <translation>最佳計畫不切割任何基板，因此沒有排版可供取捨。</translation>
    </message>
</context>
<context>
    <name>unit.unknown</name>
    <message>
        <source>&quot;%1&quot; is not a unit. Use mm, cm, m or in.</source>
        <translation>「%1」不是單位。請使用 mm、cm、m 或 in。</translation>
    </message>
</context>
<context>
    <name>usage.answer</name>
    <message>
        <source>&quot;%1&quot; is not a question and a choice, such as quantity=D.</source>
        <translation>「%1」不是「問題=選項」的形式，例如 quantity=D。</translation>
    </message>
</context>
<context>
    <name>usage.answer-with</name>
    <message>
        <source>  %1    %2</source>
        <translation>  %1    %2</translation>
    </message>
</context>
<context>
    <name>usage.choice</name>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>「%1」不是下列之一：%2。</translation>
    </message>
</context>
<context>
    <name>usage.column</name>
    <message>
        <source>&quot;%1&quot; needs the letter of a column of its own, as in width=B.</source>
        <translation>「%1」需要一個未被使用的欄位字母，例如 width=B。</translation>
    </message>
</context>
<context>
    <name>usage.guesses</name>
    <message>
        <source>--accept-guesses takes the first choice of each, unchecked.</source>
        <translation>--accept-guesses 會不經確認地採用各題的第一個選項。</translation>
    </message>
</context>
<context>
    <name>usage.line</name>
    <message>
        <source>Usage: %1 (--help tells more)</source>
        <translation>用法：%1（詳見 --help）</translation>
    </message>
</context>
<context>
    <name>usage.no-encoding</name>
    <message>
        <source>--encoding is for text files. A workbook states its own.</source>
        <translation>--encoding 僅適用於文字檔。活頁簿已自帶編碼。</translation>
    </message>
</context>
<context>
    <name>usage.no-row</name>
    <message>
        <source>The sheet has nothing in row %1.</source>
        <translation>工作表的第 %1 列沒有內容。</translation>
    </message>
</context>
<context>
    <name>usage.no-sheets</name>
    <message>
        <source>A text file has no worksheets.</source>
        <translation>文字檔沒有工作表。</translation>
    </message>
</context>
<context>
    <name>usage.no-substrate</name>
    <message>
        <source>An order needs a substrate, such as --substrate 2500x2200 or --substrate G8.5.</source>
        <translation>訂單需要指定基板，例如 --substrate 2500x2200 或 --substrate G8.5。</translation>
    </message>
</context>
<context>
    <name>usage.no-such-choice</name>
    <message>
        <source>&quot;%1&quot; is not one of the choices.</source>
        <translation>「%1」不在選項之中。</translation>
    </message>
</context>
<context>
    <name>usage.order-only</name>
    <message>
        <source>--%1 is for an order in a spreadsheet or text file. %2 is a job, which states its own.</source>
        <translation>--%1 僅適用於試算表或文字檔中的訂單。%2 是工作檔，已自帶設定。</translation>
    </message>
</context>
<context>
    <name>usage.out-is-input</name>
    <message>
        <source>--out would overwrite the job itself. Choose another name.</source>
        <translation>--out 會覆寫工作檔本身。請改用其他檔名。</translation>
    </message>
</context>
<context>
    <name>usage.out-kind</name>
    <message>
        <source>--out saves a plan as JSON. For other formats, use &quot;glassplan-cli export&quot; on that plan.</source>
        <translation>--out 會將計畫存成 JSON。如需其他格式，請對該計畫使用 &quot;glassplan-cli export&quot;。</translation>
    </message>
</context>
<context>
    <name>usage.pair</name>
    <message>
        <source>&quot;%1&quot; is not two names with a comma between them.</source>
        <translation>「%1」不是以逗號分隔的兩個名稱。</translation>
    </message>
</context>
<context>
    <name>usage.progress</name>
    <message>
        <source>--progress takes only &quot;json&quot;.</source>
        <translation>--progress 只接受「json」。</translation>
    </message>
</context>
<context>
    <name>usage.questions</name>
    <message>
        <source>Add one of these options for each question. If none is right, mend the sheet, or use --columns or --leave-out.</source>
        <translation>請為每個問題加上其中一個選項。若都不對，請修改工作表，或使用 --columns 或 --leave-out。</translation>
    </message>
</context>
<context>
    <name>usage.range</name>
    <message>
        <source>It must be from %2 to %3, but is %1.</source>
        <translation>必須介於 %2 到 %3 之間，目前為 %1。</translation>
    </message>
</context>
<context>
    <name>usage.say-columns</name>
    <message>
        <source>Mend the header, or give the letters of width and height, or of size, with --columns KEY=LETTER,... The table has: %1.</source>
        <translation>請修正標題，或以 --columns KEY=LETTER,... 指定 width 和 height（或 size）的欄位字母。表格有：%1。</translation>
    </message>
</context>
<context>
    <name>usage.sizes</name>
    <message>
        <source>Give a job, or a substrate such as --substrate G8.5.</source>
        <translation>請指定工作，或指定基板，例如 --substrate G8.5。</translation>
    </message>
</context>
<context>
    <name>usage.substrate</name>
    <message>
        <source>&quot;%1&quot; is neither a size such as 2500x2200 nor one of: %2.</source>
        <translation>「%1」既不是 2500x2200 這類尺寸，也不是下列之一：%2。</translation>
    </message>
</context>
<context>
    <name>usage.too-few</name>
    <message>
        <source>A file name is missing.</source>
        <translation>缺少檔名。</translation>
    </message>
</context>
<context>
    <name>usage.too-many</name>
    <message>
        <source>&quot;%1&quot; is one word too many.</source>
        <translation>「%1」是多餘的引數。</translation>
    </message>
</context>
<context>
    <name>usage.two-answers</name>
    <message>
        <source>--answer: &quot;%1&quot; takes one choice. --leave-out drops more rows.</source>
        <translation>--answer：「%1」只能有一個選項。若要排除更多列，請用 --leave-out。</translation>
    </message>
</context>
<context>
    <name>usage.which-sheet</name>
    <message>
        <source>%1 Choose one with --sheet.</source>
        <translation>%1請用 --sheet 選擇一個。</translation>
    </message>
</context>
<context>
    <name>verify.apart</name>
    <message>
        <source>Never together: &quot;%1&quot; and &quot;%2&quot; share the substrate.</source>
        <translation>禁止混切：「%1」與「%2」共用了基板。</translation>
    </message>
</context>
<context>
    <name>verify.available</name>
    <message>
        <source>Availability: %2 of &quot;%1&quot; are used, and there are %3.</source>
        <translation>可用數量：「%1」用了 %2 片，但只有 %3 片。</translation>
    </message>
</context>
<context>
    <name>verify.bound</name>
    <message>
        <source>Bound: the lower bound %1 is above the plan&apos;s cost of %2.</source>
        <translation>下界：下界 %1 高於計畫的成本 %2。</translation>
    </message>
</context>
<context>
    <name>verify.bounds</name>
    <message>
        <source>Bounds: %1 leaves the substrate.</source>
        <translation>範圍：%1超出基板。</translation>
    </message>
</context>
<context>
    <name>verify.count</name>
    <message>
        <source>Count: %1 is not a possible count.</source>
        <translation>片數：%1 不是有效的片數。</translation>
    </message>
</context>
<context>
    <name>verify.counts</name>
    <message>
        <source>Counts: there are %1, for %2 periods.</source>
        <translation>各期片數：有 %1 個，期別卻有 %2 個。</translation>
    </message>
    <message>
        <source>Counts: they do not add up to the count of %1.</source>
        <translation>各期片數：加總不等於總片數 %1。</translation>
    </message>
</context>
<context>
    <name>verify.cuts</name>
    <message>
        <source>Cuts: %1 cuts cannot part the panels.</source>
        <translation>切割方式：%1 無法分開各面板。</translation>
    </message>
</context>
<context>
    <name>verify.demand</name>
    <message>
        <source>Demand: %2 of &quot;%1&quot; are cut, and %3 are needed.</source>
        <translation>需求：「%1」切了 %2 片，但需要 %3 片。</translation>
    </message>
</context>
<context>
    <name>verify.edge</name>
    <message>
        <source>Edge: %1 reaches into the edge.</source>
        <translation>留邊：%1進入留邊範圍。</translation>
    </message>
</context>
<context>
    <name>verify.empty</name>
    <message>
        <source>It has no panels.</source>
        <translation>其中沒有面板。</translation>
    </message>
</context>
<context>
    <name>verify.existing</name>
    <message>
        <source>Existing patterns: it is not one of the fab&apos;s.</source>
        <translation>既有排版：這不是工廠既有的排版。</translation>
    </message>
</context>
<context>
    <name>verify.family</name>
    <message>
        <source>Families: &quot;%1&quot; and &quot;%2&quot; are not of one family.</source>
        <translation>產品族：「%1」與「%2」不屬於同一產品族。</translation>
    </message>
</context>
<context>
    <name>verify.gap</name>
    <message>
        <source>Gap: %1 and %2 are closer than the gap.</source>
        <translation>間距：%1與%2的距離小於間距。</translation>
    </message>
</context>
<context>
    <name>verify.lock</name>
    <message>
        <source>Lock: existing pattern %1 is locked at %2, and runs %3 times.</source>
        <translation>鎖定：既有排版 %1 鎖定為 %2，卻投入了 %3 次。</translation>
    </message>
</context>
<context>
    <name>verify.lots</name>
    <message>
        <source>Lots: %1 substrates are not whole lots of %2.</source>
        <translation>整批：%1 片基板不是每批 %2 片的整數倍。</translation>
    </message>
</context>
<context>
    <name>verify.orientation</name>
    <message>
        <source>One orientation: &quot;%1&quot; lies both ways.</source>
        <translation>同尺寸同方向：「%1」同時有橫放與直放。</translation>
    </message>
</context>
<context>
    <name>verify.overlap</name>
    <message>
        <source>Overlap: %1 overlaps %2.</source>
        <translation>重疊：%1與%2重疊。</translation>
    </message>
</context>
<context>
    <name>verify.parts</name>
    <message>
        <source>Parts: %1 lies across two parts.</source>
        <translation>分片：%1 跨越了兩個分片。</translation>
    </message>
    <message>
        <source>Parts: they do not all have the same layout.</source>
        <translation>分片：各分片的排版不完全相同。</translation>
    </message>
</context>
<context>
    <name>verify.patterns</name>
    <message>
        <source>Patterns: there are %1, and the most is %2.</source>
        <translation>排版：共有 %1 種，上限為 %2 種。</translation>
    </message>
</context>
<context>
    <name>verify.proof</name>
    <message>
        <source>Bound: proven_optimal is true, but lower_bound is below the cost.</source>
        <translation>下界：proven_optimal 為 true，但 lower_bound 低於成本。</translation>
    </message>
</context>
<context>
    <name>verify.rotation</name>
    <message>
        <source>Rotation: %1 may not rotate.</source>
        <translation>旋轉：%1不可旋轉。</translation>
    </message>
</context>
<context>
    <name>verify.sizes</name>
    <message>
        <source>Sizes on a substrate: it mixes %1, and the most is %2.</source>
        <translation>每片基板的尺寸種類：混合了 %1 種，上限為 %2 種。</translation>
    </message>
</context>
<context>
    <name>verify.strip</name>
    <message>
        <source>Narrowest strip: the waste at (%1, %2) measures only %3.</source>
        <translation>廢料最小寬度：位於 (%1, %2) 的廢料只有 %3。</translation>
    </message>
</context>
<context>
    <name>verify.substrate</name>
    <message>
        <source>Substrates: &quot;%1&quot; may not be made on &quot;%2&quot;.</source>
        <translation>可用基板：「%1」不可在「%2」上生產。</translation>
    </message>
</context>
<context>
    <name>verify.surplus</name>
    <message>
        <source>Surplus: &quot;%1&quot; has a surplus of %2, and the most is %3.</source>
        <translation>超產：「%1」超產 %2 片，上限為 %3 片。</translation>
    </message>
</context>
<context>
    <name>verify.total</name>
    <message>
        <source>Totals: %1 is %2, but the patterns add up to %3.</source>
        <translation>總計：%1 為 %2，但各排版加總為 %3。</translation>
    </message>
</context>
<context>
    <name>verify.unknown</name>
    <message>
        <source>It has a substrate or a panel that is not in the job.</source>
        <translation>其中有不屬於此工作的基板或面板。</translation>
    </message>
</context>
<context>
    <name>verify.unsold</name>
    <message>
        <source>Unsold: &quot;%1&quot; has %2 numbers, for %3 periods.</source>
        <translation>未售：「%1」有 %2 個數字，期別卻有 %3 個。</translation>
    </message>
    <message>
        <source>Unsold: %2 of &quot;%1&quot; are left unsold, and from 0 to %3 may be.</source>
        <translation>未售：「%1」有 %2 片未售，允許的範圍是 0 到 %3。</translation>
    </message>
</context>
<context>
    <name>workbook.damaged</name>
    <message>
        <source>The workbook is damaged or cut off. Save it again from the spreadsheet.</source>
        <translation>活頁簿已損毀或不完整。請用試算表軟體重新存檔。</translation>
    </message>
</context>
<context>
    <name>workbook.old</name>
    <message>
        <source>This is an Excel 97–2003 workbook, or it has a password. Save it as .xlsx without one, or as .csv.</source>
        <translation>這是 Excel 97–2003 活頁簿，或設有密碼。請另存為沒有密碼的 .xlsx，或 .csv。</translation>
    </message>
</context>
<context>
    <name>workbook.other-kind</name>
    <message>
        <source>This is not an Excel workbook (.xlsx). Save it as .xlsx or .csv.</source>
        <translation>這不是 Excel 活頁簿（.xlsx）。請另存為 .xlsx 或 .csv。</translation>
    </message>
</context>
<context>
    <name>xlsx.rows</name>
    <message>
        <source>The sheet &quot;%1&quot; has more rows than Excel allows. Export CSV instead.</source>
        <translation>工作表「%1」的列數超過 Excel 的上限。請改為匯出 CSV。</translation>
    </message>
</context>
<context>
    <name>xlsx.scratch</name>
    <message>
        <source>The folder for temporary files cannot be written to.</source>
        <translation>無法寫入暫存檔資料夾。</translation>
    </message>
</context>
<context>
    <name>xlsx.write</name>
    <message>
        <source>The workbook could not be made: %1</source>
        <translation>無法建立活頁簿：%1</translation>
    </message>
</context>
</TS>
