<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Copying</name>
    <message>
        <source>Save Picture</source>
        <translation>保存图片</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>文件未写入。</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Copy &amp;Whole Table</source>
        <translation>复制整个表格(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Copy Picture</source>
        <translation>复制图片(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Save Picture…</source>
        <translation>保存图片(&amp;S)…</translation>
    </message>
</context>
<context>
    <name>Failure</name>
    <message>
        <source>The job cannot be planned yet.</source>
        <translation>此任务还无法规划。</translation>
    </message>
    <message>
        <source>The time limit is under Advanced.</source>
        <translation>时间上限可在“高级”中调整。</translation>
    </message>
</context>
<context>
    <name>Fields</name>
    <message>
        <source>Enter a number above zero.</source>
        <translation>请输入大于零的数字。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>What the substrate is called. Type a generation, such as G8.5, to fill in its size.</source>
        <translation>基板的名称。输入世代（例如 G8.5）即可自动填入尺寸。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽</translation>
    </message>
    <message>
        <source>The whole substrate from left to right, edge included.</source>
        <translation>整片基板由左到右的长度，含留边。</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高</translation>
    </message>
    <message>
        <source>The whole substrate from bottom to top, edge included.</source>
        <translation>整片基板由下到上的长度，含留边。</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>留边</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>The cost of one substrate, in any currency. With a cost of 1, plans are counted in substrates.</source>
        <translation>一片基板的成本，币种不限。成本为 1 时，方案以投片量计算。</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>可用数量</translation>
    </message>
    <message>
        <source>How many of these substrates there are. Leave it empty for no limit.</source>
        <translation>此种基板的可用片数。留空表示不限。</translation>
    </message>
    <message>
        <source>What the panel is called. Each needs a name of its own.</source>
        <translation>面板的名称，不可重复。</translation>
    </message>
    <message>
        <source>The panel&apos;s outline from left to right, border included.</source>
        <translation>面板外形由左到右的长度，含边框。</translation>
    </message>
    <message>
        <source>The panel&apos;s outline from bottom to top, border included.</source>
        <translation>面板外形由下到上的长度，含边框。</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>How many good panels are ordered.</source>
        <translation>订购的良品片数。</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>可旋转</translation>
    </message>
    <message>
        <source>Whether the panel may be turned by 90° on the substrate. Clear it if the process fixes its direction.</source>
        <translation>面板在基板上是否可旋转 90°。若工艺限定方向，请取消勾选。</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>良率</translation>
    </message>
    <message>
        <source>The share of cut panels that are good. At 90%, an order of 900 needs 1,000 cut.</source>
        <translation>切出的面板中良品所占的比例。良率为 90% 时，订购 900 片需切 1,000 片。</translation>
    </message>
    <message>
        <source>Most surplus</source>
        <translation>超产上限</translation>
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
        <translation>不可放置面板的边缘：四边共用一个数字，或依次输入左 / 右 / 下 / 上。预设假定没有留边，请输入贵产线的数字。</translation>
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
        <translation>基板先切成几个相等的分片，以横向 × 纵向表示：半切为 2 × 1。每个分片各有留边，排版完全相同。</translation>
    </message>
    <message>
        <source>whole</source>
        <translation>整片</translation>
    </message>
    <message>
        <source>The most panels that may be cut beyond those needed. A percentage of the quantity, such as 5%, becomes a count. Leave it empty for no limit.</source>
        <translation>超出需求量最多可切割的片数。输入数量的百分比（例如 5%）会换算成片数。留空表示不限。</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>产品族</translation>
    </message>
    <message>
        <source>Any text, such as the glass or the process. Only panels of one family share a substrate.</source>
        <translation>任意文字，例如玻璃或工艺。只有同一产品族的面板才能共用基板。</translation>
    </message>
    <message>
        <source>Made on</source>
        <translation>可用基板</translation>
    </message>
    <message>
        <source>The names of the substrates that the panel may be made on, with commas between them. Leave it empty for all.</source>
        <translation>可生产此面板的基板名称，以逗号分隔。留空表示全部。</translation>
    </message>
    <message>
        <source>any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>How many of these substrates the line takes in this period. Leave all periods empty for no limit.</source>
        <translation>产线在本期可投入的此种基板片数。所有周期都留空表示不限。</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>库存</translation>
    </message>
    <message>
        <source>How many good panels are on hand at the start.</source>
        <translation>期初手上的良品面板数。</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>持有成本</translation>
    </message>
    <message>
        <source>The cost of each good panel that is on hand at the end of a period, the last included.</source>
        <translation>每期期末（含最后一期）每片库存良品面板的成本。</translation>
    </message>
    <message>
        <source>Late cost</source>
        <translation>延迟成本</translation>
    </message>
    <message>
        <source>The cost of each panel that is still owed at the end of a period. Leave it empty if none may be late.</source>
        <translation>每期期末每片欠交面板的成本。不可延迟则留空。</translation>
    </message>
    <message>
        <source>never late</source>
        <translation>不可延迟</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>售价</translation>
    </message>
    <message>
        <source>What a good panel earns. With a price, the quantity is the most that can be sold, and the plan is the one of most margin.</source>
        <translation>每片良品面板的收入。有售价时，数量是最多可售出的片数，方案以毛利最高为目标。</translation>
    </message>
    <message>
        <source>deliver all</source>
        <extracomment>A panel without a price must be delivered in full</extracomment>
        <translation>全数交货</translation>
    </message>
    <message>
        <source>Least quantity</source>
        <translation>最低数量</translation>
    </message>
    <message>
        <source>With a price, how many must be delivered, even at a loss.</source>
        <translation>有售价时，即使亏损也必须交货的片数。</translation>
    </message>
    <message>
        <source>Existing pattern %1: %2</source>
        <translation>现有排版 %1：%2</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>%1 already exists. Replace it?</source>
        <translation>%1 已存在，是否替换？</translation>
    </message>
</context>
<context>
    <name>FormatFields</name>
    <message>
        <source>Aspect ratio</source>
        <translation>宽高比</translation>
    </message>
    <message>
        <source>Border (%1)</source>
        <translation>边框（%1）</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>About Glassplan</source>
        <translation>关于 Glassplan</translation>
    </message>
    <message>
        <source>Plans how to cut display panels from glass substrates. It is built on these libraries, under their licences:</source>
        <translation>规划如何从玻璃基板切出显示面板。本程序使用下列程序库，各依其许可证：</translation>
    </message>
    <message>
        <source>The window links QCustomPlot, so it may be passed on only under the GNU General Public License, version 3, and comes with no warranty. CBC is linked only into the engine, glassplan-cli, which is a separate program.</source>
        <translation>窗口程序链接了 QCustomPlot，因此只能按 GNU 通用公共许可证第 3 版分发，且不提供任何担保。CBC 仅链接到引擎 glassplan-cli，后者是独立的程序。</translation>
    </message>
    <message>
        <source>The Chinese translations were written by a language model.</source>
        <translation>中文翻译由语言模型撰写。</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>The next or the previous cell</source>
        <translation>下一个或上一个单元格</translation>
    </message>
    <message>
        <source>The next row, in the column where you began to tab</source>
        <translation>移到下一行，回到开始按 Tab 的那一列</translation>
    </message>
    <message>
        <source>Edit the cell; give up the edit</source>
        <translation>编辑单元格；放弃编辑</translation>
    </message>
    <message>
        <source>Tick or clear Rotate</source>
        <translation>勾选或取消“可旋转”</translation>
    </message>
    <message>
        <source>Select the row</source>
        <translation>选择整行</translation>
    </message>
    <message>
        <source>Empty the selected cells, or delete rows that are selected whole</source>
        <translation>清空所选单元格；若选中整行则删除该行</translation>
    </message>
    <message>
        <source>Insert, duplicate or delete rows</source>
        <translation>插入、复制或删除整行</translation>
    </message>
    <message>
        <source>The previous or the next scenario</source>
        <translation>上一个或下一个场景</translation>
    </message>
    <message>
        <source>Optimise this scenario; optimise all; stop</source>
        <translation>优化此场景；全部优化；停止</translation>
    </message>
    <message>
        <source>Compare the scenarios, and back</source>
        <translation>对比各场景，再按一次返回</translation>
    </message>
    <message>
        <source>Go to the first problem</source>
        <translation>转到第一个问题</translation>
    </message>
    <message>
        <source>Give the results the whole window, and back</source>
        <translation>让结果占满窗口，再按一次还原</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>向下填充</translation>
    </message>
    <message>
        <source>Copy a range with its headers, or a picture; paste. An order with other headers opens the import preview.</source>
        <translation>复制区域（含表头）或图片；粘贴。表头不同的订单会打开导入预览。</translation>
    </message>
    <message>
        <source>Go to the order, the rules, the advanced settings, the results or the existing patterns</source>
        <translation>转到订单、规则、高级设置、结果或现有排版</translation>
    </message>
    <message>
        <source>In a pattern: turn; repeat to the right; repeat upward; fill the rest</source>
        <translation>编辑排版时：旋转；向右重复；向上重复；填满其余</translation>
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
        <translation>打印</translation>
    </message>
    <message>
        <source>The pages could not be printed. Check the printer, the paper and its margins.</source>
        <translation>无法打印。请检查打印机、纸张和页边距。</translation>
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
        <translation>单一切割</translation>
    </message>
    <message>
        <source>not solved yet</source>
        <translation>尚未求解</translation>
    </message>
    <message>
        <source>Saving against batch</source>
        <translation>比单一切割节省</translation>
    </message>
    <message>
        <source>Gap to the optimum</source>
        <translation>与最优解的差距</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>基板</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>留边</translation>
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
        <translation>玻璃面积（m²）</translation>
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
        <translation>超产片数</translation>
    </message>
    <message>
        <source>(out of date) %1</source>
        <translation>（已过期）%1</translation>
    </message>
    <message>
        <source>Comparison of scenarios</source>
        <translation>场景对比</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1（续）</translation>
    </message>
    <message>
        <source>Origin (0, 0)</source>
        <translation>原点 (0, 0)</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>代号</translation>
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
        <translation>切割片数</translation>
    </message>
    <message>
        <source>Turned</source>
        <extracomment>How many of them are turned by 90°</extracomment>
        <translation>旋转</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Position</source>
        <extracomment>Where a cut lies</extracomment>
        <translation>位置</translation>
    </message>
    <message>
        <source>From</source>
        <extracomment>Where a cut begins</extracomment>
        <translation>起点</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Cuts</source>
        <comment>how many</comment>
        <translation>刀数</translation>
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
        <translation>排版 %1／共 %2 种</translation>
    </message>
    <message>
        <source>Scribe sequence</source>
        <translation>切割顺序</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>坐标</translation>
    </message>
    <message>
        <source>Cut %1</source>
        <translation>共切 %1</translation>
    </message>
    <message>
        <source>edge %1</source>
        <translation>留边 %1</translation>
    </message>
    <message>
        <source>gap %1</source>
        <translation>间距 %1</translation>
    </message>
    <message>
        <source>utilisation %1</source>
        <translation>玻璃利用率 %1</translation>
    </message>
    <message>
        <source>existing pattern</source>
        <translation>现有排版</translation>
    </message>
    <message>
        <source>Scale %1</source>
        <translation>比例 %1</translation>
    </message>
    <message>
        <source>Lengths are in %1, measured from the origin. Hatched glass is waste.</source>
        <translation>长度单位为 %1，从原点量起。斜线区域为废料。</translation>
    </message>
    <message>
        <source>No cuts are needed.</source>
        <translation>无需切割。</translation>
    </message>
    <message>
        <source>&quot;a &amp; b&quot; is a cut on each side of a gap.</source>
        <translation>“a &amp; b”表示在间距的两侧各切一刀。</translation>
    </message>
    <message>
        <source>Remnant %1</source>
        <translation>余料 %1</translation>
    </message>
    <message>
        <source>%1, turned by 90°</source>
        <translation>%1，旋转 90°</translation>
    </message>
    <message>
        <source>Corner at x = %1, y = %2</source>
        <translation>左下角位于 x = %1，y = %2</translation>
    </message>
    <message>
        <source>%1 of this size on the substrate</source>
        <translation>该尺寸在基板上共 %1 片</translation>
    </message>
    <message>
        <source>Cutting plan</source>
        <translation>切割方案</translation>
    </message>
    <message>
        <source>Method %1, lower bound %2</source>
        <translation>方法 %1，下界 %2</translation>
    </message>
    <message>
        <source>Batch against mixed</source>
        <translation>单一切割与混合切割对比</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>本方案</translation>
    </message>
    <message>
        <source>There is no batch plan to compare with.</source>
        <translation>没有可供对比的单一切割方案。</translation>
    </message>
    <message>
        <source>Substrates and rules</source>
        <translation>玻璃基板和规则</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>可用数量</translation>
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
        <translation>可旋转</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>订单量</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>良率</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>需切数</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>产出数</translation>
    </message>
    <message>
        <source>Lost by mixing</source>
        <translation>混切损失</translation>
    </message>
    <message>
        <source>Surplus</source>
        <translation>超产</translation>
    </message>
    <message>
        <source>Most surplus</source>
        <translation>超产上限</translation>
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
        <translation>订单：产出与订单量对照</translation>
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
        <translation>%1（现有）</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>汇总</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>%1 to %2, every %3</source>
        <extracomment>Evenly spaced positions: &quot;10 to 1020, every 101&quot;</extracomment>
        <translation>%1 至 %2，每 %3</translation>
    </message>
    <message>
        <source>Remnant</source>
        <translation>余料</translation>
    </message>
    <message>
        <source>Edge trim</source>
        <translation>切边</translation>
    </message>
    <message>
        <source>Last trim</source>
        <translation>最后修边</translation>
    </message>
    <message>
        <source>Stage %1</source>
        <translation>第 %1 阶段</translation>
    </message>
    <message>
        <source>vertical</source>
        <translation>纵切</translation>
    </message>
    <message>
        <source>horizontal</source>
        <translation>横切</translation>
    </message>
    <message>
        <source>This pattern is not guillotine: edge-to-edge cuts cannot part its panels. Each panel&apos;s bottom-left corner is listed instead.</source>
        <translation>该排版无法一刀切：贯通切割不能分开各面板，因此改为列出每片面板的左下角坐标。</translation>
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
        <translation>1 种排版</translation>
    </message>
    <message>
        <source>%1 patterns</source>
        <translation>%1 种排版</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <extracomment>&quot;700 substrates in 3 patterns&quot;</extracomment>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>proven optimal</source>
        <translation>已证明为最优解</translation>
    </message>
    <message>
        <source>no bound is known</source>
        <translation>尚无下界</translation>
    </message>
    <message>
        <source>at most %1 above the optimum</source>
        <translation>最多比最优解高 %1</translation>
    </message>
    <message>
        <source>no saving against batch</source>
        <translation>与单一切割相比没有节省</translation>
    </message>
    <message>
        <source>saves %1 (%2) against batch</source>
        <translation>比单一切割节省 %1（%2）</translation>
    </message>
    <message>
        <source>takes %1 (%2) more than batch</source>
        <translation>比单一切割多用 %1（%2）</translation>
    </message>
    <message>
        <source>costs %1 (%2) less than batch</source>
        <translation>成本比单一切割低 %1（%2）</translation>
    </message>
    <message>
        <source>costs %1 (%2) more than batch</source>
        <translation>成本比单一切割高 %1（%2）</translation>
    </message>
    <message>
        <source>Existing patterns</source>
        <translation>现有排版</translation>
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
        <translation>无法实现</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>A range of figures</extracomment>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>left %1, right %2, bottom %3, top %4</source>
        <translation>左 %1、右 %2、下 %3、上 %4</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <extracomment>Two panels that may not share a substrate</extracomment>
        <translation>%1 与 %2</translation>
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
        <translation>1 个阶段</translation>
    </message>
    <message>
        <source>%1 stages</source>
        <translation>%1 个阶段</translation>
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
        <translation>切割长度 %1 m</translation>
    </message>
    <message>
        <source>A plan of %1 costs only %2 more.</source>
        <translation>改用 %1的方案，成本只多 %2。</translation>
    </message>
    <message>
        <source>One pattern takes only %1 more.</source>
        <translation>只用一种排版，仅多用 %1。</translation>
    </message>
    <message>
        <source>%1 patterns need only 1 more substrate.</source>
        <translation>改用 %1 种排版，只需多用 1 片基板。</translation>
    </message>
    <message>
        <source>%1 patterns need only %2 more substrates.</source>
        <translation>改用 %1 种排版，只需多用 %2 片基板。</translation>
    </message>
    <message>
        <source>Parting</source>
        <translation>分片</translation>
    </message>
    <message>
        <source>%1 (batch has too many patterns)</source>
        <translation>%1（单一切割的排版种类超过上限）</translation>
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
        <translation>产品族 %1</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>产品族</translation>
    </message>
    <message>
        <source>Made on</source>
        <translation>可用基板</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>阶段数</translation>
    </message>
    <message>
        <source>Scribing (m)</source>
        <translation>切割长度 (m)</translation>
    </message>
    <message>
        <source>%1, which has %2 and so breaks the limit</source>
        <extracomment>&quot;saves 34 substrates (4.6%) against batch&quot;, and &quot;11 patterns&quot;</extracomment>
        <translation>%1；单一切割有 %2，超过上限</translation>
    </message>
    <message>
        <source>within %1 of the optimum</source>
        <extracomment>&quot;within 2 substrates of the optimum&quot;</extracomment>
        <translation>与最优解相差 %1以内</translation>
    </message>
    <message>
        <source>within the cost of %1 of the optimum</source>
        <translation>与最优解相差不超过 %1的成本</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>earns %1 more than batch, whose margin is %2</source>
        <translation>比单一切割多赚 %1（单一切割的毛利为 %2）</translation>
    </message>
    <message>
        <source>earns %1 less than batch, whose margin is %2</source>
        <translation>比单一切割少赚 %1（单一切割的毛利为 %2）</translation>
    </message>
    <message>
        <source>The stock meets the order</source>
        <translation>库存已足以满足订单</translation>
    </message>
    <message>
        <source>Margin %1 on revenue of %2</source>
        <translation>毛利 %1，收入 %2</translation>
    </message>
    <message>
        <source>No plan that meets the rules has a margin above %1.</source>
        <translation>符合规则的方案，毛利都不会高于 %1。</translation>
    </message>
    <message>
        <source>No plan that meets the rules costs less than %1.</source>
        <translation>符合规则的方案，成本都不会低于 %1。</translation>
    </message>
    <message>
        <source>within %1 of the best margin</source>
        <translation>与最高毛利相差不超过 %1</translation>
    </message>
    <message>
        <source>A plan of %1 earns only %2 less.</source>
        <translation>只用 %1的方案仅少赚 %2。</translation>
    </message>
    <message>
        <source>stock</source>
        <translation>库存</translation>
    </message>
    <message>
        <source>holding cost</source>
        <translation>持有成本</translation>
    </message>
    <message>
        <source>late cost</source>
        <translation>延迟成本</translation>
    </message>
    <message>
        <source>price</source>
        <translation>售价</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>玻璃</translation>
    </message>
    <message>
        <source>Set-ups</source>
        <translation>换型</translation>
    </message>
    <message>
        <source>Holding</source>
        <translation>持有</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>延迟</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>收入</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>毛利</translation>
    </message>
    <message>
        <source>Panels left unsold</source>
        <translation>未售面板数</translation>
    </message>
    <message>
        <source>For %1 only</source>
        <translation>仅限 %1</translation>
    </message>
    <message>
        <source>Method %1. %2</source>
        <translation>方法：%1。%2</translation>
    </message>
    <message>
        <source>Left unsold</source>
        <translation>未售数量</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>排产</translation>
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
        <translation>良品产出</translation>
    </message>
    <message>
        <source>In stock at the end</source>
        <translation>期末库存</translation>
    </message>
    <message>
        <source>Owed at the end</source>
        <translation>期末欠交</translation>
    </message>
    <message>
        <source>1,000 more are worth about</source>
        <extracomment>What 1,000 more substrates of capacity would be worth</extracomment>
        <translation>每增 1,000 片约值</translation>
    </message>
    <message>
        <source>Glass %1</source>
        <translation>玻璃 %1</translation>
    </message>
    <message>
        <source>set-ups %1</source>
        <translation>换型 %1</translation>
    </message>
    <message>
        <source>holding %1</source>
        <translation>持有 %1</translation>
    </message>
    <message>
        <source>lateness %1</source>
        <translation>延迟 %1</translation>
    </message>
    <message>
        <source>Planning each period alone fails in %1.</source>
        <translation>若各期单独规划，到 %1 就无法交货。</translation>
    </message>
    <message>
        <source>Planning each period alone gives %1 and does as well.</source>
        <translation>各期单独规划要用 %1，结果相同。</translation>
    </message>
    <message>
        <source>Planning each period alone gives %1 and earns about %2 less.</source>
        <translation>各期单独规划要用 %1，约少赚 %2。</translation>
    </message>
    <message>
        <source>Planning each period alone gives %1 and costs about %2 more.</source>
        <translation>各期单独规划要用 %1，成本约多 %2。</translation>
    </message>
    <message>
        <source>Planning each period alone gives %1 and does better by %2.</source>
        <translation>各期单独规划要用 %1，结果比本方案好 %2。</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>Least quantity</source>
        <translation>最低数量</translation>
    </message>
    <message>
        <source>The count for each period follows this sheet.</source>
        <translation>各期片数列在本单之后。</translation>
    </message>
    <message>
        <source>edge</source>
        <translation>留边</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>available</source>
        <translation>可用数量</translation>
    </message>
    <message>
        <source>size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>may be turned</source>
        <translation>可旋转</translation>
    </message>
    <message>
        <source>yield</source>
        <translation>良率</translation>
    </message>
    <message>
        <source>most surplus</source>
        <translation>超产上限</translation>
    </message>
    <message>
        <source>family</source>
        <translation>产品族</translation>
    </message>
    <message>
        <source>made on</source>
        <translation>可用基板</translation>
    </message>
    <message>
        <source>least quantity</source>
        <translation>最低数量</translation>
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
        <translation>改在其他周期</translation>
    </message>
    <message>
        <source>all %1</source>
        <extracomment>Every quantity has changed alike: &quot;all +20%&quot;</extracomment>
        <translation>全部 %1</translation>
    </message>
    <message>
        <source>Locked patterns</source>
        <translation>锁定的排版</translation>
    </message>
    <message>
        <source>existing patterns changed</source>
        <translation>现有排版已更改</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1，另有 %2 项</translation>
    </message>
    <message>
        <source>the free optimum</source>
        <translation>不锁定时的最优解</translation>
    </message>
    <message>
        <source>the best free plan found</source>
        <translation>不锁定时找到的最好方案</translation>
    </message>
    <message>
        <source>Your locks cost nothing against %1.</source>
        <translation>与%1相比，锁定没有增加成本。</translation>
    </message>
    <message>
        <source>Your locks cost %1 against %2.</source>
        <extracomment>&quot;Your locks cost 12 substrates (0.2%) against the free optimum.&quot;</extracomment>
        <translation>与%2相比，锁定的代价是 %1。</translation>
    </message>
    <message>
        <source>proven optimal with the locks</source>
        <translation>已证明为锁定下的最优解</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>方案 %1</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>已过期</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Against baseline</source>
        <translation>与基准相差</translation>
    </message>
    <message>
        <source>What differs</source>
        <translation>不同之处</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>基准</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Caution: the prices are not comparable. Go by glass area.</source>
        <translation>注意：价格不可比，请以玻璃面积为准。</translation>
    </message>
    <message>
        <source>locked pattern</source>
        <translation>锁定的排版</translation>
    </message>
    <message>
        <source>Released by</source>
        <translation>下达人</translation>
    </message>
    <message>
        <source>Cut by</source>
        <translation>切割人</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>检验人</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>%1 (locked)</source>
        <translation>%1（锁定）</translation>
    </message>
    <message>
        <source>Substrates of different sizes have the same price, so the larger looks cheaper than it is. Go by glass area, or give each its own cost.</source>
        <translation>不同尺寸的基板价格相同，较大的基板因此显得比实际便宜。请以玻璃面积为准，或分别输入成本。</translation>
    </message>
    <message>
        <source>The currencies differ, so costs are not compared.</source>
        <translation>币种不同，因此不比较成本。</translation>
    </message>
    <message>
        <source>It</source>
        <extracomment>The scenario that the sentence before has named</extracomment>
        <translation>它</translation>
    </message>
    <message>
        <source>%1 comes out level with %2.</source>
        <translation>%1与%2持平。</translation>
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
        <translation>以下场景并列最优：%1。</translation>
    </message>
    <message>
        <source>%1 is the best.</source>
        <translation>%1最优。</translation>
    </message>
    <message>
        <source>%1 leads.</source>
        <translation>%1暂时领先。</translation>
    </message>
    <message>
        <source>The lead over %1 is not certain: it is within the gap to the optimum.</source>
        <translation>是否优于%1尚不确定：差异小于与最优解的差距。</translation>
    </message>
    <message>
        <source>Left out, for lack of a current plan: %1.</source>
        <translation>因没有最新的方案而未列入：%1。</translation>
    </message>
    <message>
        <source>A verdict needs the baseline and one more ticked scenario, both optimised.</source>
        <translation>基准和至少另一个已勾选的场景都完成优化后，才能得出结论。</translation>
    </message>
    <message>
        <source>Not ranked, since they do not deliver what the baseline does: %1.</source>
        <translation>因交付内容与基准不同而不排名：%1。</translation>
    </message>
    <message>
        <source>They deliver different orders, so none is the best.</source>
        <translation>它们交付的订单不同，因此不分高下。</translation>
    </message>
    <message>
        <source>In both, your own patterns pay no set-up.</source>
        <translation>两者之中，您自己的排版都不计换型成本。</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>币种</translation>
    </message>
    <message>
        <source>no plan</source>
        <translation>没有方案</translation>
    </message>
    <message>
        <source>Some scenarios have more existing patterns than others, and those pay no set-up.</source>
        <translation>有些场景的现有排版较多，而现有排版不计换型成本。</translation>
    </message>
</context>
<context>
    <name>ask.beside</name>
    <message>
        <source>A second table starts here, beside the first. To read both, move it below the first.</source>
        <translation>此处开始另一个并排的表格。若要两者都读取，请将它移到第一个表格下方。</translation>
    </message>
</context>
<context>
    <name>ask.cancelled</name>
    <message>
        <source>&quot;%1&quot; may mean that a row is not to be made.</source>
        <translation>“%1”可能表示该行不需生产。</translation>
    </message>
</context>
<context>
    <name>ask.cuts</name>
    <message>
        <source>The numbers in %1 may be the cuts from one substrate, and not the order.</source>
        <translation>%1 的数字可能是每张基板的切割片数，而非订单数量。</translation>
    </message>
</context>
<context>
    <name>ask.date-order</name>
    <message>
        <source>Its dates can be read in several ways. How are they written?</source>
        <translation>日期有多种读法。请问其顺序是什么？</translation>
    </message>
</context>
<context>
    <name>ask.delivered</name>
    <message>
        <source>It may count panels of the order that need not be made again.</source>
        <translation>此列可能是订单中不必再生产的片数。</translation>
    </message>
</context>
<context>
    <name>ask.diagonal</name>
    <message>
        <source>%1 does not suit a diagonal of %2 inches.</source>
        <translation>%1 与 %2 英寸的对角线不符。</translation>
    </message>
</context>
<context>
    <name>ask.format</name>
    <message>
        <source>It stores %1, but its format shows &quot;%2&quot;.</source>
        <translation>存储的值是 %1，但格式显示为“%2”。</translation>
    </message>
</context>
<context>
    <name>ask.fraction</name>
    <message>
        <source>%1 is not a whole number. If the column is in thousands, say so in its heading.</source>
        <translation>%1 不是整数。若此列以千为单位，请在标题中注明。</translation>
    </message>
</context>
<context>
    <name>ask.glass</name>
    <message>
        <source>It is not used, but may name kinds of glass that cannot share a substrate.</source>
        <translation>此列未使用，但可能列出不能共用基板的玻璃种类。</translation>
    </message>
</context>
<context>
    <name>ask.glass-in-cells</name>
    <message>
        <source>It names several kinds of glass: %1.</source>
        <translation>此列提到多种玻璃：%1。</translation>
    </message>
</context>
<context>
    <name>ask.hidden-column</name>
    <message>
        <source>It is hidden or struck out, but would be read as the %1.</source>
        <translation>已隐藏或划有删除线，但会被读为%1。</translation>
    </message>
</context>
<context>
    <name>ask.hidden-rows</name>
    <message>
        <source>Hidden in the worksheet, perhaps by a filter.</source>
        <translation>在工作表中已隐藏，可能是筛选所致。</translation>
    </message>
</context>
<context>
    <name>ask.kinds</name>
    <message>
        <source>It divides the rows of one product into kinds. Which of them are to be made?</source>
        <translation>此列将同一产品的各行分成不同类别。要生产哪些？</translation>
    </message>
</context>
<context>
    <name>ask.more-notes</name>
    <message>
        <source>From here on, %1 more notes and comments may change the order.</source>
        <translation>从此处起，另有 %1 条附注或批注可能会改变订单。</translation>
    </message>
</context>
<context>
    <name>ask.no-date</name>
    <message>
        <source>It has no due date.</source>
        <translation>没有交期。</translation>
    </message>
</context>
<context>
    <name>ask.no-header</name>
    <message>
        <source>No header above this row says which column holds the %1.</source>
        <translation>此行上方没有标题指出哪一列是%1。</translation>
    </message>
</context>
<context>
    <name>ask.no-heading</name>
    <message>
        <source>No heading names the %1. It may be in %2.</source>
        <translation>没有标题指明%1。可能在 %2。</translation>
    </message>
</context>
<context>
    <name>ask.no-quantity</name>
    <message>
        <source>No column is known to hold the quantity.</source>
        <translation>无法得知哪一列是数量。</translation>
    </message>
</context>
<context>
    <name>ask.not-date</name>
    <message>
        <source>&quot;%1&quot; is not a date.</source>
        <translation>“%1”不是日期。</translation>
    </message>
</context>
<context>
    <name>ask.note</name>
    <message>
        <source>&quot;%1&quot; may change the order.</source>
        <translation>“%1”可能会改变订单。</translation>
    </message>
</context>
<context>
    <name>ask.pixels</name>
    <message>
        <source>%1 looks like a resolution in pixels, and not like the size of the glass.</source>
        <translation>%1 看起来是分辨率（像素），而非玻璃尺寸。</translation>
    </message>
</context>
<context>
    <name>ask.rotation</name>
    <message>
        <source>It is not used, but may forbid turning a panel.</source>
        <translation>此列未使用，但可能禁止面板旋转。</translation>
    </message>
</context>
<context>
    <name>ask.rotation-remark</name>
    <message>
        <source>&quot;%1&quot; may forbid turning a panel.</source>
        <translation>“%1”可能禁止面板旋转。</translation>
    </message>
</context>
<context>
    <name>ask.runs</name>
    <message>
        <source>It holds &quot;%1&quot;, which is &quot;%2&quot; without what is struck out or raised.</source>
        <translation>内容是“%1”，去掉删除线或上标的部分后为“%2”。</translation>
    </message>
</context>
<context>
    <name>ask.second-header</name>
    <message>
        <source>A second table starts here, with other columns. Which one is the order?</source>
        <translation>此处开始另一个列不同的表格。哪一个是订单？</translation>
    </message>
</context>
<context>
    <name>ask.section</name>
    <message>
        <source>A second table may start after &quot;%1&quot;.</source>
        <translation>“%1”之后可能是另一个表格。</translation>
    </message>
</context>
<context>
    <name>ask.sequence</name>
    <message>
        <source>The periods do not seem to follow each other in time: %1.</source>
        <translation>周期似乎未按时间先后排列：%1。</translation>
    </message>
</context>
<context>
    <name>ask.sheet</name>
    <message>
        <source>Several worksheets hold an order: %1.</source>
        <translation>有多个工作表含有订单：%1。</translation>
    </message>
</context>
<context>
    <name>ask.sign</name>
    <message>
        <source>&quot;%1&quot; may mean %2 or %3.</source>
        <translation>“%1”可能是 %2，也可能是 %3。</translation>
    </message>
</context>
<context>
    <name>ask.stale</name>
    <message>
        <source>A formula seems never to have been calculated. To be sure, open the workbook in a spreadsheet, and save it.</source>
        <translation>公式似乎从未计算过。为求确定，请用电子表格打开工作簿后保存。</translation>
    </message>
</context>
<context>
    <name>ask.struck-rows</name>
    <message>
        <source>Struck out in the worksheet, wholly or in part.</source>
        <translation>在工作表中全部或部分划有删除线。</translation>
    </message>
</context>
<context>
    <name>ask.substrate-rows</name>
    <message>
        <source>The size is that of a whole substrate, so it may not be a panel.</source>
        <translation>此尺寸是整张基板的尺寸，可能不是面板。</translation>
    </message>
</context>
<context>
    <name>ask.sums</name>
    <message>
        <source>The quantity is the sum of other rows of the product, so it may be a subtotal.</source>
        <translation>数量等于同一产品其他各行之和，可能是小计。</translation>
    </message>
</context>
<context>
    <name>ask.switch</name>
    <message>
        <source>It is not used, but may switch rows off.</source>
        <translation>此列未使用，但可能表示某些行已停用。</translation>
    </message>
</context>
<context>
    <name>ask.title-unit</name>
    <message>
        <source>&quot;%1&quot; may be the unit of the table, but that is not certain.</source>
        <translation>“%1”可能是表格的单位，但无法确定。</translation>
    </message>
</context>
<context>
    <name>ask.unknown-column</name>
    <message>
        <source>Its heading is not understood, so it may forbid something.</source>
        <translation>无法理解此列的标题，它可能带有限制。</translation>
    </message>
</context>
<context>
    <name>ask.unknown-word</name>
    <message>
        <source>&quot;%1&quot; in its heading is not understood, and may be a unit or change the meaning.</source>
        <translation>无法理解标题中的“%1”，它可能是单位，或会改变含义。</translation>
    </message>
</context>
<context>
    <name>batch.breaks-rules</name>
    <message>
        <source>No batch plan that meets the rules was found. The nearest breaks these:</source>
        <translation>未找到符合规则的单一切割方案。最接近的方案违反以下规则：</translation>
    </message>
</context>
<context>
    <name>batch.impossible</name>
    <message>
        <source>Batch cannot meet the rules. The nearest plan breaks these:</source>
        <translation>单一切割无法满足规则。最接近的方案违反以下规则：</translation>
    </message>
</context>
<context>
    <name>batch.late</name>
    <message>
        <source>Batch cannot meet the order with the substrates and patterns that it may use.</source>
        <translation>以可用的基板与排版，单一切割无法满足订单。</translation>
    </message>
</context>
<context>
    <name>batch.no-pattern</name>
    <message>
        <source>Batch cannot cut &quot;%1&quot;: no allowed pattern on an available substrate holds it alone.</source>
        <translation>单一切割无法切出“%1”：可用基板上没有只含该尺寸且符合规则的排版。</translation>
    </message>
</context>
<context>
    <name>batch.not-found</name>
    <message>
        <source>No batch plan that meets the rules was found.</source>
        <translation>找不到符合规则的单一切割方案。</translation>
    </message>
</context>
<context>
    <name>batch.patterns</name>
    <message>
        <source>Batch needs a pattern for each of the %1 sizes, but the most patterns is %2.</source>
        <translation>单一切割的 %1 种尺寸各需一种排版，但排版种类上限为 %2。</translation>
    </message>
</context>
<context>
    <name>batch.too-large</name>
    <message>
        <source>Batch costs %1. Its patterns hold %2 panels, too many to show.</source>
        <translation>单一切割的成本为 %1。其排版共有 %2 片面板，数量太多，无法显示。</translation>
    </message>
</context>
<context>
    <name>cause.bundles</name>
    <message>
        <source>Lots and parts make each size in multiples of %1, so &quot;%2&quot; has a surplus of at least %3.</source>
        <translation>因整批投片与分片，各尺寸的产量都是 %1 的倍数，所以“%2”至少超产 %3 片。</translation>
    </message>
</context>
<context>
    <name>cause.uncovered</name>
    <message>
        <source>No existing pattern holds &quot;%1&quot;.</source>
        <translation>现有排版均不包含“%1”。</translation>
    </message>
</context>
<context>
    <name>cell.count-with-point</name>
    <message>
        <source>%1 is not a whole number. For %2, leave out the point.</source>
        <translation>%1 不是整数。如需输入 %2，请去掉小数点。</translation>
    </message>
</context>
<context>
    <name>cell.date</name>
    <message>
        <source>It holds a date. Format the cell as a number, and type it again.</source>
        <translation>内容是日期。请将单元格格式设为数值后重新输入。</translation>
    </message>
</context>
<context>
    <name>cell.edges</name>
    <message>
        <source>Give one edge for all sides, or four as left / right / bottom / top, not &quot;%1&quot;.</source>
        <translation>请输入四边共用的一个留边，或按左 / 右 / 下 / 上输入四个，而不是“%1”。</translation>
    </message>
</context>
<context>
    <name>cell.empty</name>
    <message>
        <source>It is empty.</source>
        <translation>内容为空。</translation>
    </message>
</context>
<context>
    <name>cell.formula</name>
    <message>
        <source>The formula %1 was saved without its result. Open the workbook in a spreadsheet, and save it.</source>
        <translation>公式 %1 保存时未包含计算结果。请用电子表格软件打开工作簿后重新保存。</translation>
    </message>
</context>
<context>
    <name>cell.low-yield</name>
    <message>
        <source>%1 is unlikely as a share of good panels. If it is one, write %1%.</source>
        <translation>%1 不太像良率。若确实如此，请写成 %1%。</translation>
    </message>
</context>
<context>
    <name>cell.merged</name>
    <message>
        <source>It is merged with the cell above. Give each row a number of its own.</source>
        <translation>此单元格与上方的单元格合并。请为每一行各填一个数字。</translation>
    </message>
</context>
<context>
    <name>cell.no-unit</name>
    <message>
        <source>It has no unit, but the other side is %1.</source>
        <translation>没有单位，但另一边是 %1。</translation>
    </message>
</context>
<context>
    <name>cell.not-count-unit</name>
    <message>
        <source>&quot;%1&quot; does not count panels.</source>
        <translation>“%1”不是面板的数量单位。</translation>
    </message>
</context>
<context>
    <name>cell.not-length-unit</name>
    <message>
        <source>&quot;%1&quot; is not a unit of length.</source>
        <translation>“%1”不是长度单位。</translation>
    </message>
</context>
<context>
    <name>cell.not-size</name>
    <message>
        <source>&quot;%1&quot; is not a size of two numbers, such as 850 × 540.</source>
        <translation>“%1”不是由两个数字组成的尺寸（如 850 × 540）。</translation>
    </message>
</context>
<context>
    <name>cell.not-yes-no</name>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>“%1”既不是“是”也不是“否”。</translation>
    </message>
</context>
<context>
    <name>cell.parts</name>
    <message>
        <source>Give the parts across and up, such as 2 × 1 for halves, not &quot;%1&quot;.</source>
        <translation>请输入横向与纵向的分片数（例如半切为 2 × 1），而不是“%1”。</translation>
    </message>
</context>
<context>
    <name>cell.percent-of-nothing</name>
    <message>
        <source>A percentage needs the quantity first.</source>
        <translation>要使用百分比，请先输入数量。</translation>
    </message>
</context>
<context>
    <name>cell.two-units</name>
    <message>
        <source>Its row says %1, but its heading says %2.</source>
        <translation>该行写的是 %1，但标题写的是 %2。</translation>
    </message>
</context>
<context>
    <name>cell.unit-missing</name>
    <message>
        <source>Its row states no unit, but other rows do.</source>
        <translation>该行未注明单位，但其他行注明了。</translation>
    </message>
</context>
<context>
    <name>cell.unknown-unit</name>
    <message>
        <source>The row&apos;s unit &quot;%1&quot; is neither a length nor a number of panels.</source>
        <translation>该行的单位“%1”既不是长度单位，也不是面板的数量单位。</translation>
    </message>
</context>
<context>
    <name>change.added</name>
    <message>
        <source>&quot;%1&quot; is new.</source>
        <translation>“%1”是新增的。</translation>
    </message>
</context>
<context>
    <name>change.any-surplus</name>
    <message>
        <source>any surplus</source>
        <translation>不限超产</translation>
    </message>
</context>
<context>
    <name>change.capacity</name>
    <message>
        <source>Each new period has as many substrates available as the one before. Check them.</source>
        <translation>每个新周期的可用基板数与前一周期相同，请检查。</translation>
    </message>
</context>
<context>
    <name>change.family</name>
    <message>
        <source>family %1</source>
        <translation>产品族 %1</translation>
    </message>
</context>
<context>
    <name>change.fixed</name>
    <message>
        <source>may not rotate</source>
        <translation>不可旋转</translation>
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
        <translation>延迟成本 %1</translation>
    </message>
</context>
<context>
    <name>change.least</name>
    <message>
        <source>least quantity %1</source>
        <translation>最低数量 %1</translation>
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
        <translation>“%1”与“%2”禁止混切的规则将被移除。</translation>
    </message>
</context>
<context>
    <name>change.panel</name>
    <message>
        <source>&quot;%1&quot;: %2</source>
        <translation>“%1”：%2</translation>
    </message>
</context>
<context>
    <name>change.period</name>
    <message>
        <source>The sheet has one quantity for each panel, which goes into the first period, &quot;%1&quot;.</source>
        <translation>表中每种面板只有一个数量，会放入第一期“%1”。</translation>
    </message>
</context>
<context>
    <name>change.periods</name>
    <message>
        <source>The job gets %1 periods, from &quot;%2&quot; to &quot;%3&quot;.</source>
        <translation>任务将有 %1 个周期，从“%2”到“%3”。</translation>
    </message>
</context>
<context>
    <name>change.periods-removed</name>
    <message>
        <source>These periods are removed, with their quantities: %1.</source>
        <translation>下列周期及其数量将被移除：%1。</translation>
    </message>
</context>
<context>
    <name>change.present-first</name>
    <message>
        <source>The present order goes into the first period, &quot;%1&quot;.</source>
        <translation>现有订单归入第一个周期“%1”。</translation>
    </message>
</context>
<context>
    <name>change.price</name>
    <message>
        <source>price %1</source>
        <translation>售价 %1</translation>
    </message>
</context>
<context>
    <name>change.quantity</name>
    <message>
        <source>quantity %1</source>
        <translation>数量 %1</translation>
    </message>
</context>
<context>
    <name>change.removed</name>
    <message>
        <source>&quot;%1&quot; is not in the new order, and is removed.</source>
        <translation>新订单中没有“%1”，将被移除。</translation>
    </message>
</context>
<context>
    <name>change.rotates</name>
    <message>
        <source>may rotate</source>
        <translation>可旋转</translation>
    </message>
</context>
<context>
    <name>change.stock</name>
    <message>
        <source>stock %1</source>
        <translation>库存 %1</translation>
    </message>
</context>
<context>
    <name>change.surplus</name>
    <message>
        <source>most surplus %1</source>
        <translation>超产上限 %1</translation>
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
        <translation>全部，并求和</translation>
    </message>
</context>
<context>
    <name>choice.as-they-stand</name>
    <message>
        <source>take them as they stand</source>
        <translation>保持原顺序</translation>
    </message>
</context>
<context>
    <name>choice.blank-rows</name>
    <message>
        <source>the rows where it is empty</source>
        <translation>此列为空的行</translation>
    </message>
</context>
<context>
    <name>choice.block</name>
    <message>
        <source>only columns %1</source>
        <translation>只要 %1 列</translation>
    </message>
</context>
<context>
    <name>choice.by-time</name>
    <message>
        <source>put them in order of time</source>
        <translation>按时间排序</translation>
    </message>
</context>
<context>
    <name>choice.comma</name>
    <message>
        <source>%1: the decimal sign is a comma</source>
        <translation>%1：小数点符号是逗号</translation>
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
        <translation>将%1归入第一个周期</translation>
    </message>
</context>
<context>
    <name>choice.due-last</name>
    <message>
        <source>put %1 into the last period</source>
        <translation>将%1归入最后一个周期</translation>
    </message>
</context>
<context>
    <name>choice.family</name>
    <message>
        <source>it is the family: rows that differ share no substrate</source>
        <translation>这是产品族：值不同的行不共用基板</translation>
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
        <translation>规划全部数量</translation>
    </message>
</context>
<context>
    <name>choice.increments</name>
    <message>
        <source>the figures are running totals: plan what each period adds</source>
        <translation>数字是累计数：规划每个周期的增量</translation>
    </message>
</context>
<context>
    <name>choice.keep</name>
    <message>
        <source>keep %1 in the order</source>
        <translation>将%1保留在订单中</translation>
    </message>
</context>
<context>
    <name>choice.lengths</name>
    <message>
        <source>these are the sizes of the glass</source>
        <translation>这些是玻璃尺寸</translation>
    </message>
</context>
<context>
    <name>choice.lengths-in</name>
    <message>
        <source>the unit of length is %1</source>
        <translation>长度单位是 %1</translation>
    </message>
</context>
<context>
    <name>choice.less</name>
    <message>
        <source>plan the quantity less this column</source>
        <translation>规划扣除此列后的数量</translation>
    </message>
</context>
<context>
    <name>choice.lock</name>
    <message>
        <source>%1 may not be turned</source>
        <translation>%1不可旋转</translation>
    </message>
</context>
<context>
    <name>choice.lock-all</name>
    <message>
        <source>no panel may be turned</source>
        <translation>所有面板都不可旋转</translation>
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
        <translation>所有行当作一个周期规划</translation>
    </message>
</context>
<context>
    <name>choice.nothing</name>
    <message>
        <source>it changes nothing</source>
        <translation>没有影响</translation>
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
        <translation>每行是一片面板</translation>
    </message>
</context>
<context>
    <name>choice.point</name>
    <message>
        <source>%1: the decimal sign is a point</source>
        <translation>%1：小数点符号是句点</translation>
    </message>
</context>
<context>
    <name>choice.read-column</name>
    <message>
        <source>read it all the same</source>
        <translation>仍然读取</translation>
    </message>
</context>
<context>
    <name>choice.round-up</name>
    <message>
        <source>round the quantities up</source>
        <translation>数量向上取整</translation>
    </message>
</context>
<context>
    <name>choice.rows-with</name>
    <message>
        <source>the rows with &quot;%1&quot;</source>
        <translation>值为“%1”的行</translation>
    </message>
</context>
<context>
    <name>choice.second-table</name>
    <message>
        <source>the table that starts here</source>
        <translation>从此处开始的表格</translation>
    </message>
</context>
<context>
    <name>choice.section-family</name>
    <message>
        <source>keep them, as the family &quot;%1&quot;</source>
        <translation>保留，并归为产品族“%1”</translation>
    </message>
</context>
<context>
    <name>choice.shown</name>
    <message>
        <source>read such cells as &quot;%1&quot;</source>
        <translation>这类单元格读为“%1”</translation>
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
        <translation>排除此列</translation>
    </message>
</context>
<context>
    <name>choice.stored</name>
    <message>
        <source>take the results as they are stored</source>
        <translation>采用已存储的结果</translation>
    </message>
</context>
<context>
    <name>choice.sum</name>
    <message>
        <source>the sum of columns %1</source>
        <translation>%1 各列之和</translation>
    </message>
</context>
<context>
    <name>choice.times</name>
    <message>
        <source>the quantities × %1</source>
        <translation>数量 × %1</translation>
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
        <translation>划有删除线的数量视为 0</translation>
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
        <translation>两阶段</translation>
    </message>
    <message>
        <source>three-stage</source>
        <translation>三阶段</translation>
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
        <translation>“%1”不是切割方式。请使用 guillotine、two-stage、three-stage 或 free。</translation>
    </message>
</context>
<context>
    <name>encoding.broken-line</name>
    <message>
        <source>Line %1 has bytes that are not UTF-8. Retype the line, or choose the file&apos;s encoding.</source>
        <translation>第 %1 行含有非 UTF-8 的字节。请重新输入该行，或指定文件的编码。</translation>
    </message>
</context>
<context>
    <name>encoding.unknown</name>
    <message>
        <source>&quot;%1&quot; is not one of the encodings: %2.</source>
        <translation>“%1”不是以下编码之一：%2。</translation>
    </message>
</context>
<context>
    <name>encoding.wrong</name>
    <message>
        <source>The file is not %1 text, or it is cut off. Choose its encoding.</source>
        <translation>文件不是 %1 文本，或内容不完整。请指定编码。</translation>
    </message>
</context>
<context>
    <name>engine.died</name>
    <message>
        <source>The engine ended unexpectedly. Your order and the best plan so far are kept.</source>
        <translation>引擎意外结束。您的订单与当前最优的方案都已保留。</translation>
    </message>
</context>
<context>
    <name>engine.no-start</name>
    <message>
        <source>The engine &quot;%1&quot; could not be started. Install Glassplan again.</source>
        <translation>无法启动引擎“%1”。请重新安装 Glassplan。</translation>
    </message>
</context>
<context>
    <name>engine.unreadable</name>
    <message>
        <source>The engine&apos;s answer was refused. %1</source>
        <translation>引擎的回复未被接受。%1</translation>
    </message>
</context>
<context>
    <name>enumerate.impossible</name>
    <message>
        <source>No choice among all possible patterns meets the order within the substrates available, the most patterns and the most surplus. The method %1 names the cause.</source>
        <translation>在可用基板数、排版种类上限和超产上限之内，任何排版组合都无法满足订单。%1方法可指出原因。</translation>
    </message>
</context>
<context>
    <name>enumerate.incomplete</name>
    <message>
        <source>Not every pattern could be listed. The method enumerate suits about ten panels a substrate or fewer. Allow more time, or use the method auto.</source>
        <translation>未能列出全部排版。enumerate 方法适用于每片基板约十片面板以内的情况。请延长时间，或改用 auto 方法。</translation>
    </message>
</context>
<context>
    <name>enumerate.too-many</name>
    <message>
        <source>More than %1 mixes of panels fit a substrate. The method %2 suits about ten panels a substrate or fewer, of a few sizes. Use the method %3.</source>
        <translation>一片基板可容纳的面板组合超过 %1 种。%2方法适用于尺寸种类少、每片基板约十片面板以内的情况。请改用%3方法。</translation>
    </message>
</context>
<context>
    <name>exact.guillotine</name>
    <message>
        <source>The method %1 needs free cuts, and the job has guillotine cuts. The method %2 can honour them.</source>
        <translation>%1方法需要自由切割，但该任务采用一刀切。%2方法可遵守此规则。</translation>
    </message>
</context>
<context>
    <name>exact.shortage</name>
    <message>
        <source>The order needs at least %1 substrates, and only %2 are available.</source>
        <translation>订单至少需要 %1 片基板，但只有 %2 片可用。</translation>
    </message>
</context>
<context>
    <name>exact.substrates</name>
    <message>
        <source>The method %2 takes one kind of substrate, and the job has %1. Use the method %3.</source>
        <translation>%2方法只支持一种基板，但该任务有 %1 种。请改用%3方法。</translation>
    </message>
</context>
<context>
    <name>exact.too-many</name>
    <message>
        <source>The method %3 places each panel singly, and takes at most %1. The order has %2. Use the method %4.</source>
        <translation>%3方法逐片排放面板，最多 %1 片，但订单有 %2 片。请改用%4方法。</translation>
    </message>
</context>
<context>
    <name>existing.breaks-rule</name>
    <message>
        <source>It is not used. %1</source>
        <translation>未采用。%1</translation>
    </message>
</context>
<context>
    <name>existing.no-substrate</name>
    <message>
        <source>It is not used: the job has no substrate of %1.</source>
        <translation>未采用：该任务没有 %1 的基板。</translation>
    </message>
    <message>
        <source>The job has no substrate of %1.</source>
        <translation>此任务没有 %1 的基板。</translation>
    </message>
</context>
<context>
    <name>existing.not-ordered</name>
    <message>
        <source>No panel of the size of &quot;%1&quot; is ordered, so its places stay empty.</source>
        <translation>订单中没有与“%1”同尺寸的面板，因此其位置留空。</translation>
    </message>
</context>
<context>
    <name>export.drawing</name>
    <message>
        <source>It could not be drawn. Check the page size and the margins, or export one pattern at a time.</source>
        <translation>无法绘制。请检查纸张大小和页边距，或每次只导出一种排版。</translation>
    </message>
</context>
<context>
    <name>export.ending</name>
    <message>
        <source>The name must end in one of: %1.</source>
        <translation>文件名必须以下列之一结尾：%1。</translation>
    </message>
</context>
<context>
    <name>export.idle</name>
    <message>
        <source>That pattern is not run in that period.</source>
        <translation>该排版在该期没有投片。</translation>
    </message>
</context>
<context>
    <name>export.language</name>
    <message>
        <source>&quot;%1&quot; is not a language. Use en, zh_TW or zh_CN.</source>
        <translation>“%1”不是支持的语言。请使用 en、zh_TW 或 zh_CN。</translation>
    </message>
</context>
<context>
    <name>export.no-periods</name>
    <message>
        <source>The plan has no periods.</source>
        <translation>此方案没有周期。</translation>
    </message>
</context>
<context>
    <name>export.paper</name>
    <message>
        <source>&quot;%1&quot; is not a paper size. Use A4, A3 or Letter.</source>
        <translation>“%1”不是纸张大小。请使用 A4、A3 或 Letter。</translation>
    </message>
</context>
<context>
    <name>export.pattern</name>
    <message>
        <source>The plan&apos;s patterns are numbered from 1 to %1.</source>
        <translation>该方案的排版编号为 1 到 %1。</translation>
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
        <translation>无法读取 %1：%2。</translation>
    </message>
</context>
<context>
    <name>file.cannot-write</name>
    <message>
        <source>Cannot save %1: %2. No file was changed.</source>
        <translation>无法保存 %1：%2。未更改任何文件。</translation>
    </message>
</context>
<context>
    <name>file.denied</name>
    <message>
        <source>access is denied, or the file or its folder is read-only or in use</source>
        <translation>访问被拒绝，或文件、所在文件夹为只读或正被占用</translation>
    </message>
</context>
<context>
    <name>file.disk-full</name>
    <message>
        <source>the disk is full</source>
        <translation>磁盘已满</translation>
    </message>
</context>
<context>
    <name>file.is-folder</name>
    <message>
        <source>it is a folder</source>
        <translation>这是文件夹</translation>
    </message>
</context>
<context>
    <name>file.missing</name>
    <message>
        <source>there is no such file or folder</source>
        <translation>找不到该文件或文件夹</translation>
    </message>
</context>
<context>
    <name>file.newer</name>
    <message>
        <source>This is version %1 of &quot;%2&quot;, from a newer Glassplan. This one reads up to version %3.</source>
        <translation>这是“%2”的第 %1 版，由更新的 Glassplan 创建。本程序最高可读取第 %3 版。</translation>
    </message>
</context>
<context>
    <name>file.no-such-version</name>
    <message>
        <source>There is no version %1.</source>
        <translation>不存在第 %1 版。</translation>
    </message>
</context>
<context>
    <name>file.too-large</name>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>文件超过 %1 MB 的上限。</translation>
    </message>
</context>
<context>
    <name>file.wrong-format</name>
    <message>
        <source>This is a &quot;%1&quot; file, not a &quot;%2&quot; file.</source>
        <translation>这是“%1”文件，不是“%2”文件。</translation>
    </message>
</context>
<context>
    <name>format</name>
    <message>
        <source>PDF printout</source>
        <translation>PDF 报表</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>DXF drawing</source>
        <translation>DXF 图纸</translation>
    </message>
    <message>
        <source>SVG picture</source>
        <translation>SVG 图片</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG 图片</translation>
    </message>
    <message>
        <source>CSV list of placements</source>
        <translation>CSV 面板位置列表</translation>
    </message>
</context>
<context>
    <name>format.aspect</name>
    <message>
        <source>Write it as in 16:9.</source>
        <translation>请写成 16:9 的形式。</translation>
    </message>
</context>
<context>
    <name>format.border</name>
    <message>
        <source>Enter from 0 to 1000 mm.</source>
        <translation>请输入 0 至 1000 mm。</translation>
    </message>
</context>
<context>
    <name>format.diagonal</name>
    <message>
        <source>Enter from 0.1 to 1000 inches.</source>
        <translation>请输入 0.1 至 1000 英寸。</translation>
    </message>
</context>
<context>
    <name>ga.too-many-genes</name>
    <message>
        <source>A population of %1 is too large for this job, whose chromosomes have %2 genes. Make it at most %3, or use the method %4.</source>
        <translation>该任务的染色体有 %2 个基因，种群规模 %1 过大。请设为不超过 %3，或改用%4方法。</translation>
    </message>
</context>
<context>
    <name>generator</name>
    <message>
        <source>Patterns from the genetic algorithm</source>
        <translation>遗传算法找到的排版</translation>
    </message>
    <message>
        <source>Patterns from the exact layout search</source>
        <translation>精确排版搜索得到的排版</translation>
    </message>
    <message>
        <source>Patterns fitted to the rest of the order</source>
        <translation>按剩余订单生成的排版</translation>
    </message>
    <message>
        <source>Patterns from repacking substrates</source>
        <translation>重排基板找到的排版</translation>
    </message>
    <message>
        <source>Patterns with interlocking panels</source>
        <translation>面板交错排列的排版</translation>
    </message>
    <message>
        <source>Patterns of plain rows</source>
        <translation>逐行排列的排版</translation>
    </message>
    <message>
        <source>Patterns taken from batch</source>
        <translation>取自单一切割的排版</translation>
    </message>
    <message>
        <source>Patterns that the fab already has</source>
        <translation>厂内现有的排版</translation>
    </message>
    <message>
        <source>Patterns from the full list</source>
        <translation>取自完整列表的排版</translation>
    </message>
    <message>
        <source>Patterns from other computers</source>
        <translation>来自其他计算机的排版</translation>
    </message>
    <message>
        <source>Patterns from the exact model</source>
        <translation>精确模型找到的排版</translation>
    </message>
    <message>
        <source>Patterns from the starting plan</source>
        <translation>取自初始方案的排版</translation>
    </message>
</context>
<context>
    <name>glassplan::AnswerBar</name>
    <message>
        <source>Laying out batch</source>
        <translation>正在排单一切割</translation>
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
        <translation>正在挑选排版</translation>
    </message>
    <message>
        <source>Improving the plan</source>
        <translation>正在改进方案</translation>
    </message>
    <message>
        <source>Saving set-ups</source>
        <translation>正在减少换型</translation>
    </message>
    <message>
        <source>Listing patterns</source>
        <translation>正在枚举排版</translation>
    </message>
    <message>
        <source>Solving the model</source>
        <translation>正在求解模型</translation>
    </message>
    <message>
        <source>Optimising</source>
        <translation>正在优化</translation>
    </message>
    <message>
        <source>Share of the time limit used</source>
        <translation>已用时间占时间上限的比例</translation>
    </message>
    <message>
        <source>Optimising…</source>
        <translation>正在优化…</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>已过期</translation>
    </message>
    <message>
        <source>No plan that meets the rules costs less.</source>
        <translation>符合规则的方案中，没有成本更低的。</translation>
    </message>
    <message>
        <source>%1… %2 s</source>
        <translation>%1… %2 秒</translation>
    </message>
    <message>
        <source>Tracing the trade-off</source>
        <translation>正在计算权衡曲线</translation>
    </message>
    <message>
        <source>Waiting for other scenarios</source>
        <translation>等待其他场景完成</translation>
    </message>
    <message>
        <source>Stopped: the best plan so far</source>
        <translation>已停止：当前最优的方案</translation>
    </message>
    <message>
        <source>Took %1 s</source>
        <translation>耗时 %1 秒</translation>
    </message>
    <message>
        <source>The run was stopped before it had a plan.</source>
        <translation>尚未得到方案就已停止。</translation>
    </message>
    <message>
        <source>There is no batch plan to compare with. %1</source>
        <translation>没有可供比较的单一切割方案。%1</translation>
    </message>
    <message>
        <source>The scenario has changed. Optimise (F5) to bring the plan up to date.</source>
        <translation>场景已更改。请按“优化”（F5）更新方案。</translation>
    </message>
    <message>
        <source>Kept the earlier, better plan</source>
        <translation>已保留先前更优的方案</translation>
    </message>
    <message>
        <source>This is the plan from before the change.</source>
        <translation>这是更改前的方案。</translation>
    </message>
    <message>
        <source>Large surplus of %1: %2 beyond the %3 needed. Its Most surplus can limit that.</source>
        <translation>%1 大量超产：需要 %3 片，多出 %2 片。可用其“超产上限”加以限制。</translation>
    </message>
    <message>
        <source>Use That Plan</source>
        <translation>采用该方案</translation>
    </message>
    <message>
        <source>That also sets the rule Most patterns. Undo brings the cheapest plan back.</source>
        <translation>这也会设置“排版种类上限”规则。按“撤销”可回到成本最低的方案。</translation>
    </message>
    <message>
        <source>%1 left unsold</source>
        <translation>未售 %1</translation>
    </message>
    <message>
        <source>Open the Plan That Delivers Most</source>
        <translation>打开交货最多的方案</translation>
    </message>
    <message>
        <source>It becomes a new scenario, whose order is cut down to what it delivers.</source>
        <translation>它会成为新的场景，订单缩减为实际可交货的数量。</translation>
    </message>
    <message>
        <source>Large surplus of %1: %2 beyond the %3 needed. A lower lock would make less.</source>
        <translation>%1 超产过多：需要 %3 片，多出 %2 片。调低锁定数量可以减少超产。</translation>
    </message>
    <message>
        <source>Planning without the locks</source>
        <translation>正在规划不锁定的方案</translation>
    </message>
</context>
<context>
    <name>glassplan::BalancePage</name>
    <message>
        <source>The panel whose balance is shown</source>
        <translation>要显示供需的面板</translation>
    </message>
    <message>
        <source>Its balance in each period</source>
        <translation>该面板各期的供需</translation>
    </message>
</context>
<context>
    <name>glassplan::ColumnChooser</name>
    <message>
        <source>Columns to read</source>
        <translation>要读取的列</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>宽度(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>高度(&amp;H)</translation>
    </message>
    <message>
        <source>Or both in one</source>
        <translation>或两者同列</translation>
    </message>
    <message>
        <source>A column with sizes such as 850 × 540.</source>
        <translation>内容如 850 × 540 的尺寸列。</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>数量(&amp;Q)</translation>
    </message>
    <message>
        <source>Each column from the quantity to this one is a period.</source>
        <translation>从数量列到此列，每一列是一个周期。</translation>
    </message>
    <message>
        <source>&amp;Last period</source>
        <translation>最后周期(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;More columns</source>
        <translation>更多列(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>单位(&amp;U)</translation>
    </message>
    <message>
        <source>May ro&amp;tate</source>
        <translation>可旋转(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Yield</source>
        <translation>良率(&amp;Y)</translation>
    </message>
    <message>
        <source>Most surplus</source>
        <translation>超产上限</translation>
    </message>
    <message>
        <source>Due date</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>Less delivered</source>
        <translation>扣除已交数量</translation>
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
        <translation>玻璃种类</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>产品族</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>库存</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>售价</translation>
    </message>
    <message>
        <source>Least quantity</source>
        <translation>最低数量</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <translation>持有成本</translation>
    </message>
    <message>
        <source>Late cost</source>
        <translation>延迟成本</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>（无）</translation>
    </message>
</context>
<context>
    <name>glassplan::ComparisonTable</name>
    <message>
        <source>Comparison of scenarios</source>
        <translation>场景对比</translation>
    </message>
</context>
<context>
    <name>glassplan::ComparisonView</name>
    <message>
        <source>Comparison of scenarios</source>
        <translation>场景对比</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Patterns side by side</source>
        <translation>排版并排对比</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>收敛过程</translation>
    </message>
    <message>
        <source>Plan on the left</source>
        <translation>左侧方案</translation>
    </message>
    <message>
        <source>Plan on the right</source>
        <translation>右侧方案</translation>
    </message>
    <message>
        <source>Optimise a scenario to see its patterns here.</source>
        <translation>优化场景后，此处将显示其排版。</translation>
    </message>
    <message>
        <source>%1: batch</source>
        <translation>%1：单一切割</translation>
    </message>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1（已过期）</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基准</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>全部勾选</translation>
    </message>
</context>
<context>
    <name>glassplan::ConvergencePlot</name>
    <message>
        <source>Progress of the search</source>
        <translation>搜索进度</translation>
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
        <translation>（坐标轴局部拉伸）</translation>
    </message>
    <message>
        <source>Batch %1</source>
        <translation>单一切割 %1</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Best %1</source>
        <translation>当前最优 %1</translation>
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
        <translation>求解进度会显示在这里。</translation>
    </message>
    <message>
        <source>The optimum lies between the best plan and the bound; where they meet, it is proven. &quot;Search&quot; is what the patterns found so far would need if substrates could be split, but never less than the bound. The axis is stretched near the best plan when the gap is too small to see.</source>
        <translation>最优解介于当前最优方案与下界之间；两者重合即证明为最优解。“搜索”是假设基板可以拆分时，目前找到的排版所需的用量，但不会低于下界。差距小到看不清时，坐标轴会在最优方案附近拉伸。</translation>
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
        <translation>按对角线添加面板</translation>
    </message>
    <message>
        <source>Diagonal (in)</source>
        <translation>对角线（英寸）</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>The border lies on each side of the picture. It is an assumption until you enter your product&apos;s figure.</source>
        <translation>边框位于显示区的四边。此数值只是假设，请输入产品的实际数值。</translation>
    </message>
    <message>
        <source>Outline: %1</source>
        <translation>外形：%1</translation>
    </message>
    <message>
        <source>Enter from 1 to 1,000,000,000.</source>
        <translation>请输入 1 至 1,000,000,000。</translation>
    </message>
</context>
<context>
    <name>glassplan::Document</name>
    <message>
        <source>Scenario 1</source>
        <translation>场景 1</translation>
    </message>
    <message>
        <source>duplicate scenario</source>
        <translation>复制场景</translation>
    </message>
    <message>
        <source>delete scenario</source>
        <translation>删除场景</translation>
    </message>
    <message>
        <source>move scenario</source>
        <translation>移动场景</translation>
    </message>
    <message>
        <source>rename scenario</source>
        <translation>重命名场景</translation>
    </message>
    <message>
        <source>adopt plan</source>
        <translation>采用方案</translation>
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
        <translation>更改规则</translation>
    </message>
</context>
<context>
    <name>glassplan::FigureTable</name>
    <message>
        <source>Batch</source>
        <translation>单一切割</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>混合切割</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>One size on each substrate, under the same rules.</source>
        <translation>规则相同，但每片基板只切一种尺寸。</translation>
    </message>
    <message>
        <source>This plan.</source>
        <translation>本方案。</translation>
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
        <translation>排版种类数</translation>
    </message>
    <message>
        <source>Surplus panels</source>
        <translation>超产片数</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>面板</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>订单量</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>需切数</translation>
    </message>
    <message>
        <source>Surplus, batch</source>
        <translation>单一切割 超产</translation>
    </message>
    <message>
        <source>Surplus, mixed</source>
        <translation>混合切割 超产</translation>
    </message>
    <message>
        <source>The quantity divided by the yield.</source>
        <translation>订单量除以良率。</translation>
    </message>
    <message>
        <source>What this plan cuts.</source>
        <translation>本方案切出的片数。</translation>
    </message>
    <message>
        <source>Panels beyond those needed.</source>
        <translation>超出需切数的片数。</translation>
    </message>
    <message>
        <source>Patterns found by “%1”</source>
        <translation>由“%1”找到的排版</translation>
    </message>
    <message>
        <source>Generations bred</source>
        <translation>进化代数</translation>
    </message>
    <message>
        <source>Maximal patterns</source>
        <translation>极大排版数</translation>
    </message>
    <message>
        <source>Substrates in the model</source>
        <translation>模型中的基板数</translation>
    </message>
    <message>
        <source>Binary variables</source>
        <translation>0-1 变量</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>约束</translation>
    </message>
    <message>
        <source>Lower bound on the used length</source>
        <translation>使用长度下界</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>本方案</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Of that, set-ups</source>
        <translation>其中换型成本</translation>
    </message>
    <message>
        <source>Lower bound on the cost</source>
        <translation>成本下界</translation>
    </message>
    <message>
        <source>Glass area (m²)</source>
        <translation>玻璃面积（m²）</translation>
    </message>
    <message>
        <source>Used length (%1)</source>
        <translation>使用长度（%1）</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>产出数</translation>
    </message>
    <message>
        <source>pt</source>
        <extracomment>Percentage points</extracomment>
        <translation>个百分点</translation>
    </message>
    <message>
        <source>Lost by mixing</source>
        <translation>混切损失</translation>
    </message>
    <message>
        <source>What the rule Yield when mixed takes off those made.</source>
        <translation>按“混切良率”从产出中扣除的片数。</translation>
    </message>
    <message>
        <source>By how much the best plan rises if 1,000 more of this size alone are ordered. Where that is not proven to the last substrate, it lies in the range that is shown.</source>
        <translation>仅此尺寸多订 1,000 片时，最优方案会增加多少。若未能精确证明，实际数字必在所示范围内。</translation>
    </message>
    <message>
        <source>One size on each substrate, under the same rules but for the limit on patterns.</source>
        <translation>每片基板只切一种尺寸；除排版种类上限外，规则相同。</translation>
    </message>
    <message>
        <source>More</source>
        <translation>多出</translation>
    </message>
    <message>
        <source>Proven</source>
        <translation>已证明</translation>
    </message>
    <message>
        <source>Above the cheapest plan.</source>
        <translation>高于成本最低方案的比例。</translation>
    </message>
    <message>
        <source>No plan of so few patterns costs less.</source>
        <translation>排版种类这么少的方案，成本不可能更低。</translation>
    </message>
    <message>
        <source>%1 (knee)</source>
        <extracomment>The number of patterns where the trade-off curve bends</extracomment>
        <translation>%1（拐点）</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>毛利</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>收入</translation>
    </message>
    <message>
        <source>Left unsold</source>
        <translation>未售数量</translation>
    </message>
    <message>
        <source>What is delivered beyond the stock, divided by the yield.</source>
        <translation>库存以外的交货量除以良率。</translation>
    </message>
    <message>
        <source>Unsold, batch</source>
        <translation>未售（单一）</translation>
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
        <translation>减少</translation>
    </message>
    <message>
        <source>Below the best margin.</source>
        <translation>低于最高毛利的比例。</translation>
    </message>
    <message>
        <source>No plan of so few patterns earns more.</source>
        <translation>排版数这么少的方案，毛利都不会更高。</translation>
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
        <translation>对比世代</translation>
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
        <translation>对比</translation>
    </message>
    <message>
        <source>Plans this order on each ticked generation, as a new scenario with the same edge and rules. The costs assume the same price per square metre as “%1”: type your own where you know them.</source>
        <translation>在每个勾选的世代上规划此订单，各生成一个新场景，留边和规则不变。成本假设每平方米的价格与“%1”相同；若已知实际成本，请直接输入。</translation>
    </message>
    <message>
        <source>this scenario</source>
        <translation>当前的场景</translation>
    </message>
    <message>
        <source>no existing pattern is for it</source>
        <translation>没有适用的现有排版</translation>
    </message>
    <message>
        <source>Made on is set aside: every panel may be made on each generation.</source>
        <translation>此处不应用“可用基板”：每种面板都可在各世代上生产。</translation>
    </message>
    <message>
        <source>A locked pattern is set aside on the generations that it was not drawn for.</source>
        <translation>锁定的排版在尺寸不同的世代上不予考虑。</translation>
    </message>
</context>
<context>
    <name>glassplan::ImportDialog</name>
    <message>
        <source>Import an Order</source>
        <translation>导入订单</translation>
    </message>
    <message>
        <source>The pasted cells cannot be imported.</source>
        <translation>无法导入粘贴的单元格。</translation>
    </message>
    <message>
        <source>%1 cannot be imported.</source>
        <translation>无法导入 %1。</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Import Pasted Cells</source>
        <translation>导入粘贴的单元格</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>Preview of the order</source>
        <translation>订单预览</translation>
    </message>
    <message>
        <source>Problems and notes</source>
        <translation>问题和说明</translation>
    </message>
    <message>
        <source>Work&amp;sheet</source>
        <translation>工作表(&amp;S)</translation>
    </message>
    <message>
        <source>The worksheet that holds the order.</source>
        <translation>订单所在的工作表。</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>编码(&amp;E)</translation>
    </message>
    <message>
        <source>Try another if the names look wrong.</source>
        <translation>如果名称显示为乱码，请改选其他编码。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Header r&amp;ow</source>
        <translation>表头行(&amp;O)</translation>
    </message>
    <message>
        <source>The row that names the columns. Rows above it are skipped.</source>
        <translation>列名所在的行。其上方各行将被跳过。</translation>
    </message>
    <message>
        <source>&amp;Default unit</source>
        <translation>默认单位(&amp;D)</translation>
    </message>
    <message>
        <source>For lengths whose cell, header and title state no unit.</source>
        <translation>用于单元格、表头和标题均未注明单位的长度。</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>句点：1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>逗号：1.234,5</translation>
    </message>
    <message>
        <source>De&amp;cimal sign</source>
        <translation>小数点符号(&amp;C)</translation>
    </message>
    <message>
        <source>Decides what a number such as 1.250 means.</source>
        <translation>决定 1.250 这类数字的含义。</translation>
    </message>
    <message>
        <source>&amp;Replace the order</source>
        <translation>替换现有订单(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Add to the order</source>
        <translation>追加到订单(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>Correct the choices above, or untick the faulty rows.</source>
        <translation>请更正上方的选项，或取消勾选有误的行。</translation>
    </message>
    <message numerus="yes">
        <source>%n size(s), total quantity %1</source>
        <translation>
            <numerusform>%n 种尺寸，共 %1 片</numerusform>
        </translation>
    </message>
    <message>
        <source>Rename the &amp;job</source>
        <translation>重命名任务(&amp;J)</translation>
    </message>
    <message>
        <source>Gives the job the file&apos;s name, which the printouts show.</source>
        <translation>以文件名作为任务名称，打印时会显示。</translation>
    </message>
    <message>
        <source>A panel that is in the order already keeps what the file does not state.</source>
        <translation>订单中已有的面板，会保留文件未指定的设置。</translation>
    </message>
    <message numerus="yes">
        <source>Answer %n question(s) above. If no choice is right, mend the sheet.</source>
        <translation>
            <numerusform>请回答上方的 %n 个问题。若选项都不对，请修改工作表。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>glassplan::ImportPreview</name>
    <message>
        <source>Read as</source>
        <translation>读取结果</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>表头</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%2，%1 片</translation>
    </message>
    <message>
        <source>not to be turned</source>
        <translation>不可旋转</translation>
    </message>
    <message>
        <source>yield %1</source>
        <translation>良率 %1</translation>
    </message>
    <message>
        <source>most surplus %1</source>
        <translation>超产上限 %1</translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n 个周期</numerusform>
        </translation>
    </message>
    <message>
        <source>family %1</source>
        <translation>产品族 %1</translation>
    </message>
</context>
<context>
    <name>glassplan::InputPane</name>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Rules (%1)</source>
        <translation>规则（%1）</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>高级</translation>
    </message>
    <message>
        <source>Advanced (%1)</source>
        <translation>高级（%1）</translation>
    </message>
    <message>
        <source>Existing patterns</source>
        <translation>现有排版</translation>
    </message>
    <message>
        <source>Existing patterns (%1)</source>
        <translation>现有排版（%1）</translation>
    </message>
</context>
<context>
    <name>glassplan::JobLine</name>
    <message>
        <source>shown on printouts</source>
        <translation>显示于报表上</translation>
    </message>
    <message>
        <source>rename job</source>
        <translation>更改任务名称</translation>
    </message>
    <message>
        <source>Converts every length. You can also type a unit into a cell, as in 85 cm.</source>
        <translation>换算所有长度。也可以在单元格中连同单位输入，例如 85 cm。</translation>
    </message>
    <message>
        <source>change unit</source>
        <translation>更改单位</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>It is shown beside costs, as USD or NT$. Nothing is converted.</source>
        <translation>显示在成本旁，例如 USD 或 ¥。不做任何换算。</translation>
    </message>
    <message>
        <source>change currency</source>
        <translation>更改币种</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>币种</translation>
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
        <translation>添加面板</translation>
    </message>
    <message>
        <source>New substrate</source>
        <translation>添加基板</translation>
    </message>
    <message>
        <source>Batch cuts</source>
        <translation>切割 片数</translation>
    </message>
    <message>
        <source>How many of this panel alone fit on one substrate, under the rules. With several substrates, it is the one that makes the panel cheapest.</source>
        <translation>按规则，一片基板只切此面板时的切割片数。有多种基板时，取此面板成本最低的一种。</translation>
    </message>
    <message>
        <source>Glass used</source>
        <translation>玻璃 利用率</translation>
    </message>
    <message>
        <source>The glass utilisation of those batch cuts.</source>
        <translation>上述单一切割的玻璃利用率。</translation>
    </message>
    <message>
        <source>clear cells</source>
        <translation>清除单元格</translation>
    </message>
    <message>
        <source>edit cells</source>
        <translation>编辑单元格</translation>
    </message>
    <message>
        <source>paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>The pasted cells reach past the last column. Those beyond it were left out.</source>
        <translation>粘贴的单元格超出最后一列，超出的部分已跳过。</translation>
    </message>
    <message>
        <source>sort rows</source>
        <translation>排序</translation>
    </message>
    <message>
        <source>insert rows</source>
        <translation>插入行</translation>
    </message>
    <message>
        <source>duplicate rows</source>
        <translation>复制行</translation>
    </message>
    <message>
        <source>delete rows</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Nothing was added: a job can have at most %1 sizes.</source>
        <translation>未添加任何内容：一个任务最多只能有 %1 种尺寸。</translation>
    </message>
    <message>
        <source>Nothing was added: a job can have at most %1 substrates.</source>
        <translation>未添加任何内容：一个任务最多只能有 %1 种基板。</translation>
    </message>
    <message>
        <source>Nothing was pasted: the heading &quot;%1&quot; would not stand over its own period.</source>
        <translation>未粘贴任何内容：标题“%1”没有对准它所属的周期。</translation>
    </message>
    <message>
        <source>fill down</source>
        <translation>向下填充</translation>
    </message>
</context>
<context>
    <name>glassplan::LockField</name>
    <message>
        <source>Lock at</source>
        <translation>锁定为</translation>
    </message>
    <message>
        <source>The plan runs it exactly so often, over all periods. Without a lock, it runs as often as pays.</source>
        <translation>方案在所有周期合计恰好投入这个数量。不锁定时，划算多少就用多少。</translation>
    </message>
    <message>
        <source>Substrates that it is locked at</source>
        <translation>锁定的基板数量</translation>
    </message>
    <message>
        <source>substrates</source>
        <translation>片基板</translation>
    </message>
    <message>
        <source>lock pattern</source>
        <translation>锁定排版</translation>
    </message>
    <message>
        <source>unlock pattern</source>
        <translation>解锁排版</translation>
    </message>
</context>
<context>
    <name>glassplan::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a &amp;Folder of Results…</source>
        <translation>打开结果文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Import Order…</source>
        <translation>导入订单(&amp;I)…</translation>
    </message>
    <message>
        <source>Reads the panels from an Excel or CSV file.</source>
        <translation>从 Excel 或 CSV 文件读入面板。</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Export P&amp;DF…</source>
        <translation>导出 PDF(&amp;D)…</translation>
    </message>
    <message>
        <source>A summary and a floor sheet for each pattern, or the comparison while that is shown.</source>
        <translation>汇总，以及每种排版一页的现场作业单；显示对比时则为对比报表。</translation>
    </message>
    <message>
        <source>&amp;Export as Excel, CSV, DXF or Picture…</source>
        <translation>导出为 Excel、CSV、DXF 或图片(&amp;E)…</translation>
    </message>
    <message>
        <source>Export &amp;Job File…</source>
        <translation>导出任务文件(&amp;J)…</translation>
    </message>
    <message>
        <source>Export P&amp;lan File…</source>
        <translation>导出方案文件(&amp;L)…</translation>
    </message>
    <message>
        <source>Page Set-&amp;up…</source>
        <translation>页面设置(&amp;U)…</translation>
    </message>
    <message>
        <source>Print Pre&amp;view…</source>
        <translation>打印预览(&amp;V)…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>撤销(&amp;U) %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>重做(&amp;R) %1</translation>
    </message>
    <message>
        <source>&amp;Scenario</source>
        <translation>场景(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Duplicate Scenario</source>
        <translation>复制场景(&amp;D)</translation>
    </message>
    <message>
        <source>Makes a copy to change and compare: what if…?</source>
        <translation>创建一份副本来修改并对比：如果……会怎样？</translation>
    </message>
    <message>
        <source>What if…</source>
        <translation>假设场景…</translation>
    </message>
    <message>
        <source>&amp;Rename Scenario…</source>
        <translation>重命名场景(&amp;R)…</translation>
    </message>
    <message>
        <source>De&amp;lete Scenario</source>
        <translation>删除场景(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Add Scenarios from Files…</source>
        <translation>从文件添加场景(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Next Scenario</source>
        <translation>下一个场景(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous Scenario</source>
        <translation>上一个场景(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Compare Scenarios</source>
        <translation>对比场景(&amp;C)</translation>
    </message>
    <message>
        <source>Compare &amp;Generations…</source>
        <translation>对比世代(&amp;G)…</translation>
    </message>
    <message>
        <source>Plans this order on each substrate generation, to compare glass area and cost.</source>
        <translation>在各世代基板上规划此订单，比较玻璃面积与成本。</translation>
    </message>
    <message>
        <source>Compare &amp;Methods</source>
        <translation>对比方法(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>方案(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Optimise</source>
        <translation>优化(&amp;O)</translation>
    </message>
    <message>
        <source>Finds the plan that needs the least glass.</source>
        <translation>找出玻璃用量最少的方案。</translation>
    </message>
    <message>
        <source>Optimise &amp;All</source>
        <translation>全部优化(&amp;A)</translation>
    </message>
    <message>
        <source>Optimises every scenario whose plan is missing or out of date.</source>
        <translation>优化所有尚无方案或方案已过期的场景。</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>Keeps the best plan so far.</source>
        <translation>保留当前最优的方案。</translation>
    </message>
    <message>
        <source>Optimise as You &amp;Type</source>
        <translation>输入时自动优化(&amp;T)</translation>
    </message>
    <message>
        <source>Trace the Trade-off &amp;Curve</source>
        <translation>计算权衡曲线(&amp;C)</translation>
    </message>
    <message>
        <source>Finds the least cost for each number of patterns.</source>
        <translation>找出每个排版种类数下的最低成本。</translation>
    </message>
    <message>
        <source>Go to First &amp;Problem</source>
        <translation>转到第一个问题(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Order</source>
        <translation>订单(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Rules</source>
        <translation>规则(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>高级(&amp;A)</translation>
    </message>
    <message>
        <source>Re&amp;sults</source>
        <translation>结果(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>快捷键(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About Glassplan</source>
        <translation>关于 Glassplan(&amp;A)</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Autosave failed, so save your work yourself. %1</source>
        <translation>自动保存失败，请自行保存。%1</translation>
    </message>
    <message>
        <source>Open Example</source>
        <translation>打开示例</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>compare generations</source>
        <translation>对比世代</translation>
    </message>
    <message>
        <source>compare methods</source>
        <translation>对比方法</translation>
    </message>
    <message>
        <source>Optimises again after each change.</source>
        <translation>每次更改后自动重新优化。</translation>
    </message>
    <message>
        <source>As you type</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>&amp;Enlarge the Results</source>
        <translation>放大结果(&amp;E)</translation>
    </message>
    <message>
        <source>Export PDF of One Period…</source>
        <translation>导出单期 PDF…</translation>
    </message>
    <message>
        <source>Prin&amp;t One Period…</source>
        <translation>打印单期(&amp;T)…</translation>
    </message>
    <message>
        <source>Peri&amp;ods…</source>
        <translation>周期(&amp;O)…</translation>
    </message>
    <message>
        <source>Roll &amp;Forward</source>
        <translation>滚动至下一期(&amp;F)</translation>
    </message>
    <message>
        <source>Makes the next period&apos;s scenario, with the stock, the backlog and the patterns that the first leaves.</source>
        <translation>以第一期留下的库存、欠交量与排版，创建下一期的场景。</translation>
    </message>
    <message>
        <source>roll forward</source>
        <translation>滚动至下一期</translation>
    </message>
    <message>
        <source>Sets the scenarios against a baseline.</source>
        <translation>将各场景与基准对比。</translation>
    </message>
    <message>
        <source>&amp;Draw a Pattern</source>
        <translation>绘制排版(&amp;D)</translation>
    </message>
    <message>
        <source>Si&amp;ze Study…</source>
        <translation>尺寸分析(&amp;Z)…</translation>
    </message>
    <message>
        <source>Shows which diagonals cut well, and what each product has to spare.</source>
        <translation>显示哪些对角线尺寸切割效率高，以及每种产品还有多少余量。</translation>
    </message>
    <message>
        <source>Existing &amp;Patterns</source>
        <translation>现有排版(&amp;P)</translation>
    </message>
</context>
<context>
    <name>glassplan::Notice</name>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>……另有 %n 项。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>glassplan::OptionsEditor</name>
    <message>
        <source>Restore Defaults</source>
        <translation>恢复默认值</translation>
    </message>
    <message>
        <source>change settings</source>
        <translation>更改设置</translation>
    </message>
    <message>
        <source>Exact model</source>
        <translation>精确模型</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Genetic algorithm</source>
        <translation>遗传算法</translation>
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
        <translation>将所选基板设为某个世代的尺寸。各厂对世代的定义不同，请核对毫米数。</translation>
    </message>
    <message>
        <source>Add as Another Substrate</source>
        <translation>添加为另一种基板</translation>
    </message>
    <message>
        <source>choose generation</source>
        <translation>选择世代</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>清除(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Insert Rows</source>
        <translation>插入行(&amp;I)</translation>
    </message>
    <message>
        <source>D&amp;uplicate Rows</source>
        <translation>复制行(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Delete Rows</source>
        <translation>删除行(&amp;D)</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending</source>
        <translation>升序排序(&amp;A)</translation>
    </message>
    <message>
        <source>Sort D&amp;escending</source>
        <translation>降序排序(&amp;E)</translation>
    </message>
    <message>
        <source>Add Panel by Dia&amp;gonal…</source>
        <translation>按对角线添加面板(&amp;G)…</translation>
    </message>
    <message>
        <source>By diagonal</source>
        <translation>按对角线</translation>
    </message>
    <message>
        <source>Change &amp;Quantities by a Percentage…</source>
        <translation>按百分比调整数量(&amp;Q)…</translation>
    </message>
    <message>
        <source>add panel</source>
        <translation>添加面板</translation>
    </message>
    <message>
        <source>Change Quantities</source>
        <translation>调整数量</translation>
    </message>
    <message numerus="yes">
        <source>Change the quantity of %n selected panel(s) by this percentage:</source>
        <translation>
            <numerusform>将所选 %n 种面板的数量增减此百分比：</numerusform>
        </translation>
    </message>
    <message>
        <source>change quantities</source>
        <translation>调整数量</translation>
    </message>
    <message>
        <source>More columns</source>
        <translation>更多列</translation>
    </message>
    <message>
        <source>Shows each panel&apos;s family and the substrates that it may be made on, and each substrate&apos;s parts. A column that is in use always shows.</source>
        <translation>显示各面板的产品族与可用基板，以及各基板的分片。已使用的列始终显示。</translation>
    </message>
    <message>
        <source>Periods, prices</source>
        <translation>周期与售价</translation>
    </message>
    <message>
        <source>Plans a forecast by month, with stock, late deliveries and prices. A column that is in use always shows.</source>
        <translation>按月规划预测需求，可含库存、延迟交货与售价。使用中的列一律显示。</translation>
    </message>
    <message>
        <source>&amp;Periods…</source>
        <translation>周期(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Stock, Holding and Late Costs</source>
        <translation>库存、持有与延迟成本(&amp;S)</translation>
    </message>
    <message>
        <source>Prices and &amp;Least Quantities</source>
        <translation>售价与最低数量(&amp;L)</translation>
    </message>
    <message>
        <source>change periods</source>
        <translation>更改周期</translation>
    </message>
    <message>
        <source>%1 was given the edge and the cost per square metre of %2, so it costs %3. Type its own if they differ.</source>
        <translation>%1 沿用了 %2 的留边和每平方米成本，因此成本为 %3。如有不同，请自行输入。</translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation>向下填充(&amp;F)</translation>
    </message>
</context>
<context>
    <name>glassplan::OwnPatterns</name>
    <message>
        <source>take existing patterns</source>
        <translation>导入现有排版</translation>
    </message>
    <message>
        <source>Existing patterns</source>
        <translation>现有排版</translation>
    </message>
    <message>
        <source>The fab&apos;s own patterns cost no set-up. Optimise uses them where they pay, runs a locked one exactly so often, and plans the rest around them.</source>
        <translation>工厂自己的排版不计换型成本。优化会在划算时采用它们，锁定的排版恰好投入指定数量，其余再另行规划。</translation>
    </message>
    <message>
        <source>Draw New</source>
        <translation>绘制新排版</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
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
        <translation>加入先前方案的排版，让新订单可以用厂内现有的掩模版来规划。</translation>
    </message>
    <message>
        <source>The plan of “%1”</source>
        <translation>“%1”的方案</translation>
    </message>
    <message>
        <source>A Plan or Project File…</source>
        <translation>方案文件或项目文件…</translation>
    </message>
    <message>
        <source>draw pattern</source>
        <translation>绘制排版</translation>
    </message>
    <message>
        <source>remove existing patterns</source>
        <translation>移除现有排版</translation>
    </message>
    <message>
        <source>Take Patterns From</source>
        <translation>选择排版来源</translation>
    </message>
    <message>
        <source>Plans and projects (*.json *.glassplan)</source>
        <translation>方案与项目 (*.json *.glassplan)</translation>
    </message>
    <message>
        <source>The patterns of %1 were taken, but parts of the file are faulty.</source>
        <translation>已取用 %1 的排版，但文件有部分内容有误。</translation>
    </message>
    <message>
        <source>No patterns were taken.</source>
        <translation>未取得任何排版。</translation>
    </message>
    <message>
        <source>The file, or its current scenario, has no plan.</source>
        <translation>此文件或其当前的场景没有方案。</translation>
    </message>
</context>
<context>
    <name>glassplan::OwnPatternsModel</name>
    <message>
        <source>Locked at %1.</source>
        <translation>已锁定为 %1。</translation>
    </message>
    <message>
        <source>Draft: %1</source>
        <translation>草稿：%1</translation>
    </message>
    <message>
        <source>The plan runs it on %1.</source>
        <translation>方案用它切割 %1。</translation>
    </message>
    <message>
        <source>The plan does not use it.</source>
        <translation>方案未采用。</translation>
    </message>
    <message>
        <source>Existing pattern %1</source>
        <translation>现有排版 %1</translation>
    </message>
    <message>
        <source>Not locked.</source>
        <translation>未锁定。</translation>
    </message>
</context>
<context>
    <name>glassplan::PairsEditor</name>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>One panel of a pair</source>
        <translation>组合中的一种面板</translation>
    </message>
    <message>
        <source>The other panel of the pair</source>
        <translation>组合中的另一种面板</translation>
    </message>
    <message>
        <source>Pairs that may not share a substrate</source>
        <translation>不可共用基板的组合</translation>
    </message>
    <message>
        <source>keep panels apart</source>
        <translation>禁止面板混切</translation>
    </message>
    <message>
        <source>let panels share</source>
        <translation>允许面板混切</translation>
    </message>
    <message>
        <source>Choose a panel</source>
        <translation>选择面板</translation>
    </message>
</context>
<context>
    <name>glassplan::PanelPalette</name>
    <message>
        <source>Panels of the order</source>
        <translation>订单中的面板</translation>
    </message>
</context>
<context>
    <name>glassplan::PatternBrowser</name>
    <message>
        <source>and %1 more</source>
        <translation>及其他 %1 项</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>采用此方案</translation>
    </message>
    <message>
        <source>Which patterns to show</source>
        <translation>要显示的排版</translation>
    </message>
    <message>
        <source>Scribe sequence</source>
        <translation>切割顺序</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切割线</translation>
    </message>
    <message>
        <source>Show the scribe sequence: the numbered cuts, in the order of making</source>
        <translation>显示切割顺序：按执行先后编号的各刀</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Zoom out (−, or the wheel)</source>
        <translation>缩小（− 键或滚轮）</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom in (+, or the wheel), then drag to move</source>
        <translation>放大（+ 键或滚轮），之后可拖动平移</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适应窗口</translation>
    </message>
    <message>
        <source>Show the whole substrate (0, or a double click)</source>
        <translation>显示整片基板（0 键或双击）</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>本方案</translation>
    </message>
    <message>
        <source>All maximal patterns (%1)</source>
        <translation>全部极大排版（%1）</translation>
    </message>
    <message>
        <source>Equally good plan %1</source>
        <translation>等效方案 %1</translation>
    </message>
    <message>
        <source>No cuts are needed.</source>
        <translation>无需切割。</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Change this pattern. It joins the fab&apos;s own, locked at its count.</source>
        <translation>修改此排版。它会加入现有排版，并锁定为当前的数量。</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Keep this pattern at its count, and plan the rest around it</source>
        <translation>保留此排版及其数量，其余另行规划</translation>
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
        <translation>排版图</translation>
    </message>
    <message>
        <source>Plus and minus zoom, the arrow keys pan, and 0 shows the whole substrate.</source>
        <translation>加号和减号键可缩放，方向键可平移，0 键显示整片基板。</translation>
    </message>
</context>
<context>
    <name>glassplan::PatternEditor</name>
    <message>
        <source>add panel</source>
        <translation>添加面板</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>基板</translation>
    </message>
    <message>
        <source>Choose a substrate</source>
        <translation>请选择基板</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>There is no room for more panels under the rules.</source>
        <translation>按当前的规则，已放不下更多面板。</translation>
    </message>
    <message>
        <source>repeat panels</source>
        <translation>重复面板</translation>
    </message>
    <message>
        <source>Repeats the chosen panels, one gap apart, as far as the glass is free.</source>
        <translation>以一个间距重复选中的面板，直到没有空位为止。</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>turn panels</source>
        <translation>旋转面板</translation>
    </message>
    <message>
        <source>Repeat Right</source>
        <translation>向右重复</translation>
    </message>
    <message>
        <source>Repeat Up</source>
        <translation>向上重复</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>delete panels</source>
        <translation>删除面板</translation>
    </message>
    <message>
        <source>Fill the Rest</source>
        <translation>填满其余</translation>
    </message>
    <message>
        <source>Adds the panels of the order that use most of the glass that is left. Any fault must be mended first.</source>
        <translation>加入订单中最能利用剩余玻璃的面板。必须先修正所有违规之处。</translation>
    </message>
    <message>
        <source>fill the rest</source>
        <translation>填满其余</translation>
    </message>
    <message>
        <source>The bottom-left corner of the chosen panels, measured from the origin.</source>
        <translation>选中面板的左下角，从原点量起。</translation>
    </message>
    <message>
        <source>Existing pattern %1</source>
        <translation>现有排版 %1</translation>
    </message>
    <message>
        <source>Drag a panel from the list onto the substrate, or double-click it. Panels snap to the edge and to each other, unless Alt is held.</source>
        <translation>将面板从列表拖到基板上，或双击该面板。面板会自动吸附到留边和其他面板；按住 Alt 则不吸附。</translation>
    </message>
    <message>
        <source>It meets the rules: %1, %2 of the glass used.</source>
        <translation>符合规则：%1，玻璃利用率 %2。</translation>
    </message>
    <message>
        <source>Arrows move the chosen panels by 1 mm, with Shift by 10 mm, and with Ctrl to the next snap.</source>
        <translation>方向键将选中的面板移动 1 mm，加 Shift 移动 10 mm，加 Ctrl 移到下一个吸附位置。</translation>
    </message>
    <message>
        <source>move panels</source>
        <translation>移动面板</translation>
    </message>
    <message>
        <source>change substrate</source>
        <translation>更改基板</translation>
    </message>
    <message>
        <source>This is a draft: it stays in the project, but is not planned or printed.</source>
        <translation>这是草稿：它会留在项目中，但不会排入方案，也不会打印。</translation>
    </message>
    <message>
        <source>It is locked at %1, which is not whole lots of %2.</source>
        <translation>锁定数量 %1 不是每批 %2 片的整数倍。</translation>
    </message>
</context>
<context>
    <name>glassplan::PeriodPlot</name>
    <message>
        <source>Schedule of %1</source>
        <translation>%1 的排产</translation>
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
        <translation>库存（负值为欠交）</translation>
    </message>
    <message>
        <source>In stock</source>
        <translation>库存</translation>
    </message>
</context>
<context>
    <name>glassplan::PeriodsDialog</name>
    <message>
        <source>Periods</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Paste Names</source>
        <translation>粘贴名称(&amp;P)</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>重命名(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>Each period, such as a month, gets a column of quantities and one of substrates available. To paste the names, copy the headings of your forecast in Excel.</source>
        <translation>每一期（例如一个月）各有一列数量和一列可用基板数。要粘贴名称，请先在 Excel 中复制预测表的标题。</translation>
    </message>
    <message>
        <source>Period %1</source>
        <translation>第 %1 期</translation>
    </message>
    <message>
        <source>Period %1 needs a name of its own.</source>
        <translation>第 %1 期需要不重复的名称。</translation>
    </message>
    <message>
        <source>A job can have at most %1 periods.</source>
        <translation>最多只能有 %1 期。</translation>
    </message>
    <message>
        <source>Without periods, their quantities and substrates are added up.</source>
        <translation>移除所有周期后，各期的数量与基板数会合计。</translation>
    </message>
    <message>
        <source>The present quantities go into the first period. Each period gets the substrates that are now available.</source>
        <translation>目前的数量会放入第一期。每一期的可用基板数都与目前相同。</translation>
    </message>
    <message>
        <source>The quantities of a period that is removed go with it. To keep them, rename it instead.</source>
        <translation>移除周期会一并删除该期的数量。若要保留，请改用重命名。</translation>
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
        <translation>内容</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>阶段数</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>existing</source>
        <translation>现有</translation>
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
        <translation>项目、任务和方案 (*.glassplan *.json)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Open a Folder of Results</source>
        <translation>打开结果文件夹</translation>
    </message>
    <message>
        <source>Add Scenarios</source>
        <translation>添加场景</translation>
    </message>
    <message>
        <source>Import Order</source>
        <translation>导入订单</translation>
    </message>
    <message>
        <source>%1 holds no project, job or plan file.</source>
        <translation>%1 中没有项目文件、任务文件或方案文件。</translation>
    </message>
    <message>
        <source>add scenarios</source>
        <translation>添加场景</translation>
    </message>
    <message>
        <source>Some files were not opened.</source>
        <translation>部分文件未能打开。</translation>
    </message>
    <message>
        <source>Nothing was opened.</source>
        <translation>未打开任何文件。</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>未导入任何内容。</translation>
    </message>
    <message>
        <source>A job can have at most %1 sizes.</source>
        <translation>一个任务最多只能有 %1 种尺寸。</translation>
    </message>
    <message>
        <source>import order</source>
        <translation>导入订单</translation>
    </message>
    <message numerus="yes">
        <source>Imported %n size(s).</source>
        <translation>
            <numerusform>已导入 %n 种尺寸。</numerusform>
        </translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>Glassplan project (*.glassplan)</source>
        <translation>Glassplan 项目 (*.glassplan)</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open, and any earlier file is unharmed. Try Save As.</source>
        <translation>项目未保存。当前内容仍在，原有文件也未受影响。请改用“另存为”。</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Save the project first?</source>
        <translation>要先保存项目吗？</translation>
    </message>
    <message>
        <source>It has changes or plans that will be lost otherwise.</source>
        <translation>若不保存，更改和方案将会丢失。</translation>
    </message>
    <message>
        <source>Glassplan did not close properly. Recover the unsaved work?</source>
        <translation>Glassplan 上次未正常关闭。是否恢复未保存的内容？</translation>
    </message>
    <message>
        <source>It is a new project, last changed at %1.</source>
        <translation>这是一个新项目，最后更改于 %1。</translation>
    </message>
    <message>
        <source>It is %1, last changed at %2.</source>
        <translation>项目为 %1，最后更改于 %2。</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>恢复(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>放弃(&amp;D)</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>下次再问</translation>
    </message>
    <message>
        <source>The work could not be recovered.</source>
        <translation>无法恢复内容。</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开的文件(&amp;R)</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>没有最近打开的文件</translation>
    </message>
    <message>
        <source>Three TV sizes (Tsai et al. 2009)</source>
        <translation>三种电视尺寸（Tsai 等人，2009）</translation>
    </message>
    <message>
        <source>65 and 32 inch on one substrate</source>
        <translation>65 英寸与 32 英寸混切</translation>
    </message>
    <message>
        <source>TV order on Gen 8.5</source>
        <translation>8.5 代电视订单</translation>
    </message>
    <message>
        <source>TV order on Gen 10.5</source>
        <translation>10.5 代电视订单</translation>
    </message>
    <message>
        <source>At most two sizes on a substrate</source>
        <translation>每片基板最多两种尺寸</translation>
    </message>
    <message>
        <source>Three lines, with costs and yields</source>
        <translation>三条产线，含成本与良率</translation>
    </message>
    <message>
        <source>Monitors and notebooks on Gen 8.6</source>
        <translation>8.6 代显示器与笔记本电脑面板</translation>
    </message>
    <message>
        <source>Eight sizes (Tsai et al. 2009)</source>
        <translation>八种尺寸（Tsai 等人，2009）</translation>
    </message>
    <message>
        <source>Order 5 (Lu and Huang 2015)</source>
        <translation>订单 5（Lu 与 Huang，2015）</translation>
    </message>
    <message>
        <source>A few pieces (Huang et al. 2020)</source>
        <translation>少量面板（Huang 等人，2020）</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>打开示例(&amp;X)</translation>
    </message>
    <message>
        <source>All that Glassplan reads</source>
        <translation>所有支持的文件</translation>
    </message>
    <message>
        <source>All that is sound was opened, as a copy. The file itself is unchanged.</source>
        <translation>完好的部分已作为副本打开。原文件未被改动。</translation>
    </message>
    <message>
        <source>%1 has been changed in another window or by someone else.</source>
        <translation>%1 已在其他窗口中或被他人修改。</translation>
    </message>
    <message>
        <source>Keep Both leaves that file as it is, and saves your work beside it as %1. Replace loses the other changes.</source>
        <translation>“两者都保留”不会改动该文件，并将您的内容另存为同一文件夹中的 %1。“替换”会丢失对方的修改。</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>两者都保留(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>替换(&amp;R)</translation>
    </message>
    <message>
        <source>TV order under a typical fab&apos;s rules</source>
        <translation>典型面板厂规则下的电视订单</translation>
    </message>
    <message>
        <source>Six months of TV panels on one line</source>
        <translation>一条产线六个月的电视面板</translation>
    </message>
    <message>
        <source>A job can have at most %1 periods.</source>
        <translation>一个任务最多只能有 %1 个周期。</translation>
    </message>
</context>
<context>
    <name>glassplan::Publisher</name>
    <message>
        <source>This plan is out of date.</source>
        <translation>此方案已过期。</translation>
    </message>
    <message>
        <source>The scenario has changed since it was made. It will show the order and rules as they were.</source>
        <translation>生成方案后，场景已有更改。输出的将是当时的订单与规则。</translation>
    </message>
    <message>
        <source>Use It Anyway</source>
        <translation>仍要使用</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>文件未写入。</translation>
    </message>
    <message>
        <source>Export PDF</source>
        <translation>导出 PDF</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Export Plan</source>
        <translation>导出方案</translation>
    </message>
    <message>
        <source>Export Plan File</source>
        <translation>导出方案文件</translation>
    </message>
    <message>
        <source>Plan file (*.json)</source>
        <translation>方案文件 (*.json)</translation>
    </message>
    <message>
        <source>A job file must be complete. A project can be saved at any time.</source>
        <translation>任务文件的内容必须完整。项目则随时都可以保存。</translation>
    </message>
    <message>
        <source>Export Job File</source>
        <translation>导出任务文件</translation>
    </message>
    <message>
        <source>Job file (*.json)</source>
        <translation>任务文件 (*.json)</translation>
    </message>
    <message>
        <source>One Period</source>
        <translation>单期</translation>
    </message>
    <message>
        <source>The floor sheets of:</source>
        <translation>现场作业单的周期：</translation>
    </message>
</context>
<context>
    <name>glassplan::QuestionList</name>
    <message>
        <source>Questions</source>
        <translation>问题</translation>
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
        <translation>产出与订单量对照</translation>
    </message>
    <message>
        <source>Batch beside mixed</source>
        <translation>单一切割与混合切割比较</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详细信息</translation>
    </message>
    <message>
        <source>There is no plan yet.</source>
        <translation>还没有方案。</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Surplus and glass cost</source>
        <translation>超产与玻璃成本</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>权衡曲线</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索过程</translation>
    </message>
    <message>
        <source>open the plan that delivers most</source>
        <translation>打开交货最多的方案</translation>
    </message>
    <message>
        <source>Delivers most</source>
        <translation>交货最多</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>排产</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>供需</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>This plan cuts no substrates.</source>
        <translation>此方案不切割任何基板。</translation>
    </message>
    <message>
        <source>lock pattern</source>
        <translation>锁定排版</translation>
    </message>
    <message>
        <source>unlock pattern</source>
        <translation>解锁排版</translation>
    </message>
    <message>
        <source>edit pattern</source>
        <translation>编辑排版</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>方案</translation>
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
        <translation>换型</translation>
    </message>
    <message>
        <source>Guillotine</source>
        <translation>一刀切</translation>
    </message>
    <message>
        <source>Every cut runs from edge to edge of the piece in hand, in any number of stages.</source>
        <translation>每一刀都从当下这块玻璃的一边切到另一边，阶段数不限。</translation>
    </message>
    <message>
        <source>Two-stage</source>
        <translation>两阶段</translation>
    </message>
    <message>
        <source>The substrate is cut into strips, and each strip into panels. A last trim is free.</source>
        <translation>先将基板切成长条，再将长条切成面板。最后修边不算一个阶段。</translation>
    </message>
    <message>
        <source>Three-stage</source>
        <translation>三阶段</translation>
    </message>
    <message>
        <source>Strips, then blocks, then panels. A last trim is free.</source>
        <translation>先切长条，再切成块，最后切成面板。最后修边不算一个阶段。</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>自由切割</translation>
    </message>
    <message>
        <source>Panels may interlock, so that no cut need run from edge to edge. Scribing and breaking cannot do this.</source>
        <translation>面板可以交错排列，切割线不必贯穿。划线裂片工艺做不到这一点。</translation>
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
        <translation>更改切割方式</translation>
    </message>
    <message>
        <source>Families, and where each panel may be made, are on the Order page, under More columns.</source>
        <translation>产品族与各面板的可用基板，位于“订单”页的“更多列”。</translation>
    </message>
    <message>
        <source>Use Typical Rules</source>
        <translation>应用典型规则</translation>
    </message>
    <message>
        <source>use typical rules</source>
        <translation>应用典型规则</translation>
    </message>
    <message>
        <source>Two sizes on a substrate, one orientation for each and lots of 20 are an assumption. Check them against your line.</source>
        <translation>每片基板两种尺寸、各尺寸单一方向、每批 20 片，这些都是假设。请与贵产线核对。</translation>
    </message>
    <message>
        <source>We assume that a typical fab allows two sizes on a substrate, one orientation for each, and lots of 20.</source>
        <translation>我们假设典型面板厂的规则为：每片基板两种尺寸、各尺寸单一方向、每批 20 片。</translation>
    </message>
</context>
<context>
    <name>glassplan::ScenarioBar</name>
    <message>
        <source>Scenarios</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Rename Scenario</source>
        <translation>重命名场景</translation>
    </message>
    <message>
        <source>Name of the scenario:</source>
        <translation>场景名称：</translation>
    </message>
    <message>
        <source>Not optimised yet</source>
        <translation>尚未优化</translation>
    </message>
    <message>
        <source>Optimising…</source>
        <translation>正在优化…</translation>
    </message>
    <message>
        <source>The last run failed</source>
        <translation>上次求解失败</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>已过期</translation>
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
        <translation>各产线的排产</translation>
    </message>
</context>
<context>
    <name>glassplan::SizeDialog</name>
    <message>
        <source>Product</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>基板</translation>
    </message>
    <message>
        <source>Diagonal (in)</source>
        <translation>对角线（英寸）</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>切割片数</translation>
    </message>
    <message>
        <source>Glass each (m²)</source>
        <translation>每片玻璃 (m²)</translation>
    </message>
    <message>
        <source>To spare (mm)</source>
        <translation>尺寸余量 (mm)</translation>
    </message>
    <message>
        <source>Less to gain (mm)</source>
        <translation>多切须缩小 (mm)</translation>
    </message>
    <message>
        <source>Panels then</source>
        <translation>缩小后片数</translation>
    </message>
    <message>
        <source>Size Study</source>
        <translation>尺寸分析</translation>
    </message>
    <message>
        <source>The order&apos;s products</source>
        <translation>订单中的产品</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>From (in)</source>
        <translation>起（英寸）</translation>
    </message>
    <message>
        <source>To (in)</source>
        <translation>止（英寸）</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>世代</translation>
    </message>
    <message>
        <source>Tick at least one generation.</source>
        <translation>请至少勾选一个世代。</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Each size is cut alone, under the job&apos;s edge, gap and rules. The millimetres are added to, or taken off, both the width and the height. The border is an assumption until you enter your own.</source>
        <translation>每种尺寸都按此任务的留边、间距和规则单独切割。表中的毫米数是宽和高同时增加或减少的量。在您输入自己的数值之前，边框只是假设值。</translation>
    </message>
    <message>
        <source>Export CSV</source>
        <translation>导出 CSV</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>文件未写入。</translation>
    </message>
</context>
<context>
    <name>glassplan::SizePlot</name>
    <message>
        <source>Panels per substrate</source>
        <translation>每片基板的切割片数</translation>
    </message>
    <message>
        <source>Glass per panel (m²)</source>
        <translation>每片面板的玻璃 (m²)</translation>
    </message>
    <message>
        <source>Diagonal (in)</source>
        <translation>对角线（英寸）</translation>
    </message>
    <message>
        <source>%1 in on %2: %3</source>
        <translation>%1 英寸，%2：%3</translation>
    </message>
</context>
<context>
    <name>glassplan::SketchCanvas</name>
    <message>
        <source>The pattern that is being edited</source>
        <translation>正在编辑的排版</translation>
    </message>
    <message>
        <source>Tab chooses a panel, and the arrow keys move it.</source>
        <translation>按 Tab 选择面板，按方向键移动。</translation>
    </message>
    <message>
        <source>add panel</source>
        <translation>添加面板</translation>
    </message>
    <message>
        <source>move panels</source>
        <translation>移动面板</translation>
    </message>
</context>
<context>
    <name>glassplan::TradeoffPage</name>
    <message>
        <source>Points of the curve</source>
        <translation>曲线上的点</translation>
    </message>
    <message>
        <source>Click a point, or double-click its row, to adopt its plan. That also sets the rule Most patterns.</source>
        <translation>单击某点，或双击其所在行，即可采用该方案。这也会设置“排版种类上限”规则。</translation>
    </message>
    <message>
        <source>More time may find cheaper plans, or ones with fewer patterns.</source>
        <translation>增加时间可能找到成本更低或排版更少的方案。</translation>
    </message>
    <message>
        <source>No plan with fewer patterns was found, which does not prove that there is none.</source>
        <translation>未找到排版更少的方案，但这不能证明其不存在。</translation>
    </message>
    <message>
        <source>Looking for the first point…</source>
        <translation>正在寻找第一个点…</translation>
    </message>
    <message>
        <source>The scenario has changed since its curve was traced. Trace it again.</source>
        <translation>计算曲线后，场景已有更改。请重新计算。</translation>
    </message>
    <message>
        <source>Fewer patterns mean fewer set-ups but more glass. The curve shows how much.</source>
        <translation>排版越少，换型越少，但玻璃用得越多。曲线会显示多用多少。</translation>
    </message>
</context>
<context>
    <name>glassplan::TradeoffPlot</name>
    <message>
        <source>Cost against number of patterns</source>
        <translation>成本与排版种类数的关系</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>排版种类数</translation>
    </message>
    <message>
        <source>Glass utilisation %1</source>
        <translation>玻璃利用率 %1</translation>
    </message>
    <message>
        <source>%1% above the cheapest plan</source>
        <translation>比成本最低的方案高 %1%</translation>
    </message>
    <message>
        <source>Click to use this plan.</source>
        <translation>单击即可采用此方案。</translation>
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
        <translation>当前采用的方案</translation>
    </message>
    <message>
        <source>Not proven</source>
        <translation>未经证明</translation>
    </message>
    <message>
        <source>Batch: %1</source>
        <translation>单一切割：%1</translation>
    </message>
    <message>
        <source>Knee</source>
        <translation>拐点</translation>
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
        <translation>1. 选择基板：挑选世代，或输入尺寸。</translation>
    </message>
    <message>
        <source>2. Enter the panels: type them, paste them from Excel, or drop an order file here.</source>
        <translation>2. 输入面板：直接输入、从 Excel 粘贴，或将订单文件拖放到这里。</translation>
    </message>
    <message>
        <source>3. Press Optimise, and see what mixed cutting saves against batch.</source>
        <translation>3. 按“优化”，看看混合切割比单一切割省多少。</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %n size(s)</source>
        <translation>
            <numerusform>%n 种尺寸，共 %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The order is ready. Press Optimise (F5) to see what mixed cutting saves against batch.</source>
        <translation>订单已就绪。按“优化”（F5），看看混合切割比单一切割省多少。</translation>
    </message>
    <message>
        <source>The last run gave no plan. See why above, and then press Optimise (F5) again.</source>
        <translation>上次运行没有得到方案。请查看上方的原因，再按“优化”(F5)。</translation>
    </message>
</context>
<context>
    <name>job.beyond-limit</name>
    <message>
        <source>%1 is beyond the limit of %2.</source>
        <translation>%1 超出上限 %2。</translation>
    </message>
</context>
<context>
    <name>job.edge-too-wide</name>
    <message>
        <source>An edge of %1 on each side leaves no glass to use.</source>
        <translation>每边留边 %1 后，已没有可用的玻璃。</translation>
    </message>
</context>
<context>
    <name>job.edges-too-wide</name>
    <message>
        <source>These edges leave no glass to use.</source>
        <translation>这些留边使基板没有可用的玻璃。</translation>
    </message>
</context>
<context>
    <name>job.empty-name</name>
    <message>
        <source>The name is empty.</source>
        <translation>名称为空。</translation>
    </message>
</context>
<context>
    <name>job.least-above-quantity</name>
    <message>
        <source>The least quantity of %1 is above the quantity of %2.</source>
        <translation>最低数量 %1 高于数量 %2。</translation>
    </message>
</context>
<context>
    <name>job.list-too-long</name>
    <message>
        <source>The list goes on after the last, %1. It needs %2 numbers, and has %3.</source>
        <translation>列表超出了最后的%1。需要 %2 个数字，却有 %3 个。</translation>
    </message>
</context>
<context>
    <name>job.list-too-short</name>
    <message>
        <source>The list ends before %1. It needs %2 numbers, and has %3.</source>
        <translation>列表在%1之前就结束了。需要 %2 个数字，却只有 %3 个。</translation>
    </message>
</context>
<context>
    <name>job.list-without-periods</name>
    <message>
        <source>It is a list, but the job names no periods.</source>
        <translation>这是列表，但尚未设置周期。</translation>
    </message>
</context>
<context>
    <name>job.negative</name>
    <message>
        <source>It cannot be negative, but is %1.</source>
        <translation>不能为负数，当前为 %1。</translation>
    </message>
</context>
<context>
    <name>job.no-existing</name>
    <message>
        <source>The job has no existing patterns. Take them from an earlier plan.</source>
        <translation>该任务没有现有排版。请从以前的方案中获取。</translation>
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
        <translation>%1 放不进任何一种可用基板。</translation>
    </message>
</context>
<context>
    <name>job.no-fit-both</name>
    <message>
        <source>%1 fits no substrate. It needs both a narrower edge and its rotation unlocked.</source>
        <translation>任何基板都放不下 %1。需要同时减小留边并允许旋转。</translation>
    </message>
</context>
<context>
    <name>job.no-fit-edge</name>
    <message>
        <source>%1 fits no substrate because of the edge. It fits with a narrower edge.</source>
        <translation>由于留边，任何基板都放不下 %1。减小留边即可放入。</translation>
    </message>
</context>
<context>
    <name>job.no-fit-locked</name>
    <message>
        <source>%1 fits no substrate because its rotation is locked. It fits if it may rotate.</source>
        <translation>由于禁止旋转，任何基板都放不下 %1。允许旋转即可放入。</translation>
    </message>
</context>
<context>
    <name>job.no-fit-parts</name>
    <message>
        <source>%1 fits no part of a substrate. It fits a whole one.</source>
        <translation>%1 放不进任何基板的分片，但放得进整片基板。</translation>
    </message>
</context>
<context>
    <name>job.no-panels</name>
    <message>
        <source>The job needs at least one panel.</source>
        <translation>至少需要一种面板。</translation>
    </message>
</context>
<context>
    <name>job.no-period-named</name>
    <message>
        <source>The list is empty. Leave it out to plan one period.</source>
        <translation>列表是空的。只规划一期时请省略。</translation>
    </message>
</context>
<context>
    <name>job.no-substrate-named</name>
    <message>
        <source>The list is empty. Leave it out to allow all.</source>
        <translation>列表为空。若要允许全部，请省略此项。</translation>
    </message>
</context>
<context>
    <name>job.no-substrates</name>
    <message>
        <source>The job needs at least one substrate.</source>
        <translation>至少需要一种基板。</translation>
    </message>
</context>
<context>
    <name>job.not-positive</name>
    <message>
        <source>It must be more than zero, but is %1.</source>
        <translation>必须大于零，当前为 %1。</translation>
    </message>
</context>
<context>
    <name>job.pair-form</name>
    <message>
        <source>It must be a list of pairs, such as [[&quot;A&quot;, &quot;B&quot;]].</source>
        <translation>必须是成对名称的列表，例如 [[&quot;A&quot;, &quot;B&quot;]]。</translation>
    </message>
</context>
<context>
    <name>job.pair-of-one</name>
    <message>
        <source>It names &quot;%1&quot; twice.</source>
        <translation>“%1”出现了两次。</translation>
    </message>
</context>
<context>
    <name>job.partly-limited</name>
    <message>
        <source>Enter a number, or empty all its periods for no limit.</source>
        <translation>请输入数字；若不限，请清空所有周期。</translation>
    </message>
</context>
<context>
    <name>job.parts-form</name>
    <message>
        <source>It must be two numbers, across and up, such as [2, 1].</source>
        <translation>必须是横向与纵向两个数字，例如 [2, 1]。</translation>
    </message>
</context>
<context>
    <name>job.repeated-name</name>
    <message>
        <source>The name &quot;%1&quot; is repeated: row %2 has it already.</source>
        <translation>名称“%1”重复：第 %2 行已使用。</translation>
    </message>
</context>
<context>
    <name>job.repeated-period</name>
    <message>
        <source>Period %1 has this name already.</source>
        <translation>第 %1 期已使用这个名称。</translation>
    </message>
</context>
<context>
    <name>job.strip-with-free-cuts</name>
    <message>
        <source>Free cuts have no scribe sequence, so the width of their waste cannot be limited.</source>
        <translation>自由切割没有切割顺序，因此无法限制废料的宽度。</translation>
    </message>
</context>
<context>
    <name>job.too-small</name>
    <message>
        <source>%1 is so small that &quot;%2&quot; has room for more than the limit of %3 panels on a substrate. Check the unit.</source>
        <translation>%1 太小，“%2”可容纳的片数超出每片基板 %3 片的上限。请检查单位。</translation>
    </message>
</context>
<context>
    <name>job.uneven-parts</name>
    <message>
        <source>%1 does not divide exactly into %2 equal parts.</source>
        <translation>%1 无法正好分成 %2 等份。</translation>
    </message>
</context>
<context>
    <name>job.unknown-panel</name>
    <message>
        <source>The job has no panel &quot;%1&quot;.</source>
        <translation>此任务没有面板“%1”。</translation>
    </message>
</context>
<context>
    <name>job.unknown-substrate</name>
    <message>
        <source>The job has no substrate &quot;%1&quot;.</source>
        <translation>此任务没有基板“%1”。</translation>
    </message>
</context>
<context>
    <name>job.yield</name>
    <message>
        <source>It must be a share from 0.01 to 1 (0.95 for 95%), but is %1.</source>
        <translation>必须是 0.01 到 1 之间的比例（0.95 即 95%），当前为 %1。</translation>
    </message>
</context>
<context>
    <name>json.array</name>
    <message>
        <source>a list in [ ]</source>
        <translation>用 [ ] 括起的列表</translation>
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
        <translation>JSON 不允许注释。</translation>
    </message>
</context>
<context>
    <name>json.cut-off</name>
    <message>
        <source>The JSON ends too early. The file may be cut off.</source>
        <translation>JSON 意外结束，文件可能不完整。</translation>
    </message>
</context>
<context>
    <name>json.empty</name>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
</context>
<context>
    <name>json.encoding</name>
    <message>
        <source>The text is not UTF-8. Save the file as UTF-8.</source>
        <translation>文本不是 UTF-8 编码。请将文件另存为 UTF-8。</translation>
    </message>
</context>
<context>
    <name>json.last-comma</name>
    <message>
        <source>JSON allows no comma after the last item.</source>
        <translation>JSON 的最后一项之后不能有逗号。</translation>
    </message>
</context>
<context>
    <name>json.missing</name>
    <message>
        <source>It is missing.</source>
        <translation>缺少此项。</translation>
    </message>
</context>
<context>
    <name>json.missing-among</name>
    <message>
        <source>It is missing. The keys given are: %1.</source>
        <translation>缺少此项。现有的键为：%1。</translation>
    </message>
</context>
<context>
    <name>json.number</name>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
</context>
<context>
    <name>json.object</name>
    <message>
        <source>an object in { }</source>
        <translation>用 { } 括起的对象</translation>
    </message>
</context>
<context>
    <name>json.overflow</name>
    <message>
        <source>The number is too large.</source>
        <translation>数字太大。</translation>
    </message>
</context>
<context>
    <name>json.quotes</name>
    <message>
        <source>JSON needs straight double quotes.</source>
        <translation>JSON 必须使用英文直双引号。</translation>
    </message>
</context>
<context>
    <name>json.repeated-key</name>
    <message>
        <source>The key is given twice.</source>
        <translation>该键出现了两次。</translation>
    </message>
</context>
<context>
    <name>json.string</name>
    <message>
        <source>text in quotes</source>
        <translation>带引号的文本</translation>
    </message>
</context>
<context>
    <name>json.syntax</name>
    <message>
        <source>This is not valid JSON (%1).</source>
        <translation>这不是有效的 JSON（%1）。</translation>
    </message>
</context>
<context>
    <name>json.too-deep</name>
    <message>
        <source>The JSON is nested deeper than the limit of %1 levels.</source>
        <translation>JSON 的嵌套深度超出 %1 层的上限。</translation>
    </message>
</context>
<context>
    <name>json.too-long</name>
    <message>
        <source>A list in the JSON has more than the limit of %1 items.</source>
        <translation>JSON 中有列表超过 %1 项的上限。</translation>
    </message>
</context>
<context>
    <name>json.unknown-key</name>
    <message>
        <source>The key &quot;%1&quot; is unknown. The keys here are: %2.</source>
        <translation>无法识别键“%1”。此处可用的键为：%2。</translation>
    </message>
</context>
<context>
    <name>json.utf16</name>
    <message>
        <source>The UTF-16 text is damaged or cut off.</source>
        <translation>UTF-16 文本已损坏或不完整。</translation>
    </message>
</context>
<context>
    <name>json.wide-sign</name>
    <message>
        <source>Here is a full-width sign or a no-break space. Type the plain one.</source>
        <translation>此处有全角符号或不间断空格。请改用半角字符。</translation>
    </message>
</context>
<context>
    <name>json.wrong-type</name>
    <message>
        <source>It must be %1, but is %2.</source>
        <translation>必须是%1，当前却是%2。</translation>
    </message>
</context>
<context>
    <name>json.zero-byte</name>
    <message>
        <source>There is a zero byte. The file is damaged, or is not JSON.</source>
        <translation>含有零字节。文件已损坏，或不是 JSON。</translation>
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
        <translation>延迟成本</translation>
    </message>
</context>
<context>
    <name>key.locks</name>
    <message>
        <source>Locked patterns</source>
        <translation>锁定的排版</translation>
    </message>
</context>
<context>
    <name>key.min-quantity</name>
    <message>
        <source>Least quantity</source>
        <translation>最低数量</translation>
    </message>
</context>
<context>
    <name>key.periods</name>
    <message>
        <source>Periods</source>
        <translation>周期</translation>
    </message>
</context>
<context>
    <name>key.price</name>
    <message>
        <source>Price</source>
        <translation>售价</translation>
    </message>
</context>
<context>
    <name>key.stock</name>
    <message>
        <source>Stock</source>
        <translation>库存</translation>
    </message>
</context>
<context>
    <name>lean.best-margin</name>
    <message>
        <source>The best plan found has a margin of %1, and %2 patterns.</source>
        <translation>找到的最优方案毛利为 %1，共有 %2 种排版。</translation>
    </message>
</context>
<context>
    <name>lean.cheapest</name>
    <message>
        <source>The cheapest plan found costs %1, and has %2 patterns.</source>
        <translation>找到的最低成本方案成本为 %1，有 %2 种排版。</translation>
    </message>
</context>
<context>
    <name>lean.method</name>
    <message>
        <source>A plan of fewest patterns needs the method %1.</source>
        <translation>排版最少的方案需要使用方法 %1。</translation>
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
        <translation>现有排版 %1 已锁定，需要 %2 片该尺寸的基板，但总共只有 %3 片。</translation>
    </message>
</context>
<context>
    <name>lock.lots</name>
    <message>
        <source>It is locked at %1, which is not whole lots of %2.</source>
        <translation>锁定数量 %1 不是每批 %2 片的整数倍。</translation>
    </message>
</context>
<context>
    <name>lock.surplus</name>
    <message>
        <source>The locked patterns make %2 of &quot;%1&quot;, and at most %3 may be cut.</source>
        <translation>锁定的排版会切出 %2 片“%1”，但最多只能切 %3 片。</translation>
    </message>
</context>
<context>
    <name>lock.twin</name>
    <message>
        <source>Existing pattern %1 is locked, so more of the same panels take a second pattern. A higher count would spare that.</source>
        <translation>现有排版 %1 已锁定，因此其余相同的面板要用另一个排版。提高锁定数量就能省去它。</translation>
    </message>
</context>
<context>
    <name>lock.unusable</name>
    <message>
        <source>It is locked, so mend or unlock it. %1</source>
        <translation>它已锁定，请修正或解锁。%1</translation>
    </message>
</context>
<context>
    <name>margin.nothing</name>
    <message>
        <source>No substrate was found that can be cut at a profit, so only the stock is sold.</source>
        <translation>找不到能获利的切割方式，因此只售出库存。</translation>
    </message>
</context>
<context>
    <name>margin.unpriced</name>
    <message>
        <source>Sizes without a price: %1. They are delivered in full, and add to the cost but not to the revenue.</source>
        <translation>有 %1 种尺寸没有售价。它们会全数交货，只计入成本，不计入收入。</translation>
    </message>
</context>
<context>
    <name>method</name>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>The best choice: it knows every rule, and proves its plan optimal or says how far off it can be.</source>
        <translation>建议选项：支持所有规则，并会证明方案为最优解，或说明最多相差多少。</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>单一切割</translation>
    </message>
    <message>
        <source>One size on each substrate, in the layout that holds most.</source>
        <translation>每片基板只切一种尺寸，采用片数最多的排法。</translation>
    </message>
    <message>
        <source>Batch in a grid</source>
        <translation>网格单一切割</translation>
    </message>
    <message>
        <source>One size on each substrate, all lying the same way.</source>
        <translation>每片基板只切一种尺寸，方向全部相同。</translation>
    </message>
    <message>
        <source>Genetic, corner space</source>
        <translation>遗传算法，角落空间</translation>
    </message>
    <message>
        <source>The published genetic algorithm, placing panels by the corner space algorithm.</source>
        <translation>文献中的遗传算法，以角落空间算法放置面板。</translation>
    </message>
    <message>
        <source>Genetic, bottom-left</source>
        <translation>遗传算法，左下优先</translation>
    </message>
    <message>
        <source>The same genetic algorithm, placing each panel as low and as far left as it goes.</source>
        <translation>相同的遗传算法，每片面板尽量靠下、靠左放置。</translation>
    </message>
    <message>
        <source>Genetic, best-fit</source>
        <translation>遗传算法，最佳适配</translation>
    </message>
    <message>
        <source>The same genetic algorithm, placing each panel in the free rectangle that it fits most snugly.</source>
        <translation>相同的遗传算法，将每片面板放入最贴合的空矩形。</translation>
    </message>
    <message>
        <source>All patterns</source>
        <translation>所有排版</translation>
    </message>
    <message>
        <source>Lists every maximal pattern, then finds the best plan and its alternatives. For a few large panels.</source>
        <translation>列出所有极大排版，再找出最优方案及同等的其他方案。适用于少数几种大尺寸面板。</translation>
    </message>
    <message>
        <source>Exact model</source>
        <translation>精确模型</translation>
    </message>
    <message>
        <source>A published model that places every single panel. For orders of a dozen pieces or so.</source>
        <translation>文献中逐片放置面板的模型。适用于十来片的订单。</translation>
    </message>
</context>
<context>
    <name>method.quoted</name>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
</context>
<context>
    <name>method.rule</name>
    <message>
        <source>The method %1 cannot honour &quot;%2&quot;. The method %3 can.</source>
        <translation>%1 方法无法遵守“%2”，%3方法可以。</translation>
    </message>
</context>
<context>
    <name>method.too-many-panels</name>
    <message>
        <source>The method %1 takes at most %2 panels on a substrate, and &quot;%3&quot; has the area for %4. Use the method %5.</source>
        <translation>%1 方法每片基板最多处理 %2 片面板，而“%3”的面积可容纳 %4 片。请改用 %5 方法。</translation>
    </message>
</context>
<context>
    <name>number.fractional</name>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 不是整数。</translation>
    </message>
</context>
<context>
    <name>number.malformed</name>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
</context>
<context>
    <name>number.too-fine</name>
    <message>
        <source>%1 has too many decimals. Round it.</source>
        <translation>%1 的小数位数太多，请四舍五入。</translation>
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
        <translation>搜索方案的方式。</translation>
    </message>
    <message>
        <source>Time limit (s)</source>
        <translation>时间上限（秒）</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>线程</translation>
    </message>
    <message>
        <source>How many processor cores a run may use.</source>
        <translation>一次求解可使用的处理器核心数。</translation>
    </message>
    <message>
        <source>all cores</source>
        <translation>所有核心</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>A run that ends before its time limit gives the same plan for the same seed.</source>
        <translation>在时间上限前结束的求解，种子相同就会得到相同的方案。</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>种群大小</translation>
    </message>
    <message>
        <source>How many chromosomes a generation has.</source>
        <translation>每一代的染色体数。</translation>
    </message>
    <message>
        <source>Mating pool</source>
        <translation>交配池</translation>
    </message>
    <message>
        <source>The share of the population that breeds.</source>
        <translation>种群中参与繁殖的比例。</translation>
    </message>
    <message>
        <source>Crossover</source>
        <translation>交叉率</translation>
    </message>
    <message>
        <source>The probability that two parents exchange genes.</source>
        <translation>两个父代交换基因的概率。</translation>
    </message>
    <message>
        <source>Mutation</source>
        <translation>变异率</translation>
    </message>
    <message>
        <source>The probability that a child mutates.</source>
        <translation>子代发生变异的概率。</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>进化代数</translation>
    </message>
    <message>
        <source>The run ends after so many generations of the population.</source>
        <translation>种群进化到此代数后即结束。</translation>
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
        <translation>文献中表示面板互不重叠的四种写法。最优解相同，但模型大小与速度不同。</translation>
    </message>
    <message>
        <source>Plain model, as published</source>
        <translation>文献中的原始模型</translation>
    </message>
    <message>
        <source>Leaves out the warm start, the symmetry breaking and the extra bounds. Much slower.</source>
        <translation>不使用热启动、对称性破除和额外的界，速度慢得多。</translation>
    </message>
    <message>
        <source>The longest that a run may take, in seconds. A proof ends it early.</source>
        <translation>一次求解最长可用的秒数。证明为最优解后会提早结束。</translation>
    </message>
</context>
<context>
    <name>order.added-to-job</name>
    <message>
        <source>&quot;%1&quot; is in the order already, so the quantities are added up: %2 + %3.</source>
        <translation>订单中已有“%1”，数量将合并：%2 + %3。</translation>
    </message>
</context>
<context>
    <name>order.added-up</name>
    <message>
        <source>&quot;%1&quot; is repeated from row %2, so the quantities are added up.</source>
        <translation>“%1”与第 %2 行重复，数量已合并。</translation>
    </message>
</context>
<context>
    <name>order.binary</name>
    <message>
        <source>This is neither text nor a workbook. Save the order as .xlsx or .csv.</source>
        <translation>这既不是文本文件，也不是工作簿。请将订单另存为 .xlsx 或 .csv。</translation>
    </message>
</context>
<context>
    <name>order.by-month</name>
    <message>
        <source>It has more than %1 dates, so each month is one period.</source>
        <translation>日期超过 %1 个，因此每个月为一个周期。</translation>
    </message>
</context>
<context>
    <name>order.empty</name>
    <message>
        <source>It is empty.</source>
        <translation>内容为空。</translation>
    </message>
</context>
<context>
    <name>order.encoding-guessed</name>
    <message>
        <source>The encoding is a guess. If the names look wrong, choose another.</source>
        <translation>编码是推测的。如果名称显示为乱码，请改选其他编码。</translation>
    </message>
</context>
<context>
    <name>order.field-count</name>
    <message>
        <source>It has %1 fields, but the header has %2. Part them with commas or tabs.</source>
        <translation>该行有 %1 个字段，但表头有 %2 个。请用逗号或制表符分隔。</translation>
    </message>
</context>
<context>
    <name>order.guessed</name>
    <message>
        <source>%1 Guessed: %2.</source>
        <translation>%1已推测为：%2。</translation>
    </message>
</context>
<context>
    <name>order.hidden-row</name>
    <message>
        <source>It is hidden in the worksheet, but is part of the order.</source>
        <translation>该行在工作表中已隐藏，但仍计入订单。</translation>
    </message>
</context>
<context>
    <name>order.long-cell</name>
    <message>
        <source>A field is longer than the limit of %1 bytes.</source>
        <translation>有字段超过 %1 字节的上限。</translation>
    </message>
</context>
<context>
    <name>order.low-yield</name>
    <message>
        <source>Its yield is under 50%. Check that it is the share of good panels, and not the share lost.</source>
        <translation>良率低于 50%。请确认这是良品的比例，而不是损失的比例。</translation>
    </message>
</context>
<context>
    <name>order.marked-row</name>
    <message>
        <source>It is marked &quot;%1&quot;, but is part of the order.</source>
        <translation>标记为“%1”，但仍计入订单。</translation>
    </message>
</context>
<context>
    <name>order.markup</name>
    <message>
        <source>This is a web page or XML. Open it in a spreadsheet, and save it as .xlsx or .csv.</source>
        <translation>这是网页或 XML。请用电子表格软件打开后另存为 .xlsx 或 .csv。</translation>
    </message>
</context>
<context>
    <name>order.missing-size</name>
    <message>
        <source>No columns are known to hold the width and the height.</source>
        <translation>无法得知哪些列是宽度和高度。</translation>
    </message>
</context>
<context>
    <name>order.more-notes</name>
    <message>
        <source>%1 more notes on rows are not listed.</source>
        <translation>另有 %1 条关于各行的说明未列出。</translation>
    </message>
</context>
<context>
    <name>order.multiple-stated</name>
    <message>
        <source>As it says, quantities are multiplied by %1.</source>
        <translation>按其说明，数量乘以 %1。</translation>
    </message>
</context>
<context>
    <name>order.no-panels</name>
    <message>
        <source>No row orders a panel.</source>
        <translation>没有任何一行订购面板。</translation>
    </message>
</context>
<context>
    <name>order.no-table</name>
    <message>
        <source>No table with a width, a height and a quantity was found.</source>
        <translation>未找到包含宽度、高度和数量的表格。</translation>
    </message>
</context>
<context>
    <name>order.not-count-unit</name>
    <message>
        <source>Its unit is not a number of panels.</source>
        <translation>其单位不是面板的数量单位。</translation>
    </message>
</context>
<context>
    <name>order.not-cumulative</name>
    <message>
        <source>Its figures fall, so they are not running totals.</source>
        <translation>数字有减少，因此不是累计数。</translation>
    </message>
</context>
<context>
    <name>order.not-length-unit</name>
    <message>
        <source>Its unit is none of mm, cm, m and in.</source>
        <translation>其单位不是 mm、cm、m 或 in。</translation>
    </message>
</context>
<context>
    <name>order.offered</name>
    <message>
        <source>It is not used unless you choose it as the %1, which changes what is planned.</source>
        <translation>除非选为%1，否则不会使用；选用后规划内容会改变。</translation>
    </message>
</context>
<context>
    <name>order.on-its-side</name>
    <message>
        <source>The headings run down this column. Transpose the table, so that each panel has a row.</source>
        <translation>标题沿着这一列由上往下排列。请转置表格，让每种面板各占一行。</translation>
    </message>
</context>
<context>
    <name>order.one-family</name>
    <message>
        <source>It is the same in all rows, so the panels get no family.</source>
        <translation>所有行的值都相同，因此不设产品族。</translation>
    </message>
</context>
<context>
    <name>order.open-quote</name>
    <message>
        <source>A quote in row %1 is never closed. The file may be cut off.</source>
        <translation>第 %1 行的引号未闭合，文件可能不完整。</translation>
    </message>
</context>
<context>
    <name>order.periods-twice</name>
    <message>
        <source>The periods come either from several quantities or from a due date, and not from both.</source>
        <translation>周期只能来自多个数量列或交期，不能两者并用。</translation>
    </message>
</context>
<context>
    <name>order.pieces</name>
    <message>
        <source>No column holds a quantity, so each row is one panel.</source>
        <translation>没有数量列，因此每行是一片面板。</translation>
    </message>
</context>
<context>
    <name>order.recalled-columns</name>
    <message>
        <source>Some columns are read as you chose them last time for these headings.</source>
        <translation>部分列沿用您上次对这些标题所做的选择。</translation>
    </message>
</context>
<context>
    <name>order.renamed</name>
    <message>
        <source>The order has a different panel named &quot;%1&quot;, so this one is added as &quot;%2&quot;.</source>
        <translation>订单中已有另一种名为“%1”的面板，因此这一种将以“%2”添加。</translation>
    </message>
</context>
<context>
    <name>order.repeated-name</name>
    <message>
        <source>The name &quot;%1&quot; is repeated: row %2 has it already, for a different panel.</source>
        <translation>名称“%1”重复：第 %2 行已用于另一种面板。</translation>
    </message>
</context>
<context>
    <name>order.rounded</name>
    <message>
        <source>Lengths with more than %1 decimals are rounded.</source>
        <translation>超过 %1 位小数的长度已四舍五入。</translation>
    </message>
</context>
<context>
    <name>order.rounded-up</name>
    <message>
        <source>Quantities that are not whole are rounded up.</source>
        <translation>非整数的数量已向上取整。</translation>
    </message>
</context>
<context>
    <name>order.see-more</name>
    <message>
        <source>To plan with stock, prices or costs, choose their columns under More columns.</source>
        <translation>若要纳入库存、售价或成本，请在“更多列”中选择其所在列。</translation>
    </message>
</context>
<context>
    <name>order.sign-assumed</name>
    <message>
        <source>In &quot;%1&quot;, the number is read as %2. If that is wrong, choose the decimal sign.</source>
        <translation>“%1”中的数字读作 %2。如不正确，请指定小数点符号。</translation>
    </message>
</context>
<context>
    <name>order.skipped</name>
    <message>
        <source>Row %1 (&quot;%2&quot;) is skipped. %3</source>
        <translation>已跳过第 %1 行（“%2”）。%3</translation>
    </message>
</context>
<context>
    <name>order.split-number</name>
    <message>
        <source>A separator inside a number or a name seems to split it in two. Put the value in quotes.</source>
        <translation>数字或名称中的分隔符似乎把它拆成了两列。请给该值加上引号。</translation>
    </message>
</context>
<context>
    <name>order.struck-row</name>
    <message>
        <source>It is struck out in the worksheet, but is part of the order.</source>
        <translation>该行在工作表中带有删除线，但仍计入订单。</translation>
    </message>
</context>
<context>
    <name>order.too-many-cells</name>
    <message>
        <source>It has more than the limit of %1 cells. Copy the order into a file of its own.</source>
        <translation>单元格数超出 %1 个的上限。请将订单复制到单独的文件中。</translation>
    </message>
</context>
<context>
    <name>order.too-many-periods</name>
    <message>
        <source>The order has %1 periods, which is more than the limit of %2.</source>
        <translation>订单有 %1 个周期，超过上限 %2。</translation>
    </message>
</context>
<context>
    <name>order.too-many-sizes</name>
    <message>
        <source>The order has more than the limit of %1 sizes.</source>
        <translation>订单超出 %1 种尺寸的上限。</translation>
    </message>
</context>
<context>
    <name>order.total-or-panel</name>
    <message>
        <source>It is called a total, but has a size and is not the sum of the rows above. Rename it or remove it.</source>
        <translation>该行名为合计，却有尺寸，且不等于上方各行之和。请改名或删除。</translation>
    </message>
</context>
<context>
    <name>order.two-columns</name>
    <message>
        <source>Both %1 and %2 could be the %3.</source>
        <translation>%1和 %2都可能是%3。</translation>
    </message>
</context>
<context>
    <name>order.two-units</name>
    <message>
        <source>It states another unit than an earlier row. Put the units into the header.</source>
        <translation>该行注明的单位与前面的行不同。请将单位写在表头中。</translation>
    </message>
</context>
<context>
    <name>order.unit-assumed</name>
    <message>
        <source>Lengths that state no unit are given the unit &quot;%1&quot;.</source>
        <translation>未注明单位的长度按 %1 读取。</translation>
    </message>
</context>
<context>
    <name>order.unit-borrowed</name>
    <message>
        <source>It states no unit, so it takes that of %1.</source>
        <translation>未注明单位，因此沿用 %1 的单位。</translation>
    </message>
</context>
<context>
    <name>order.unit-stated</name>
    <message>
        <source>As it says, lengths have the unit &quot;%1&quot;.</source>
        <translation>按其说明，长度以 %1 读取。</translation>
    </message>
</context>
<context>
    <name>order.unpacks-too-large</name>
    <message>
        <source>It unpacks to more than the limit of %1 MB. Copy the order into a file of its own.</source>
        <translation>解压后超出 %1 MB 的上限。请将订单复制到单独的文件中。</translation>
    </message>
</context>
<context>
    <name>order.unsure-column</name>
    <message>
        <source>It is not used. Its heading may mean something other than the %1.</source>
        <translation>未使用。其标题指的可能不是%1。</translation>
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
        <translation>备选方案 %1</translation>
    </message>
</context>
<context>
    <name>place.batch</name>
    <message>
        <source>its batch plan</source>
        <translation>其单一切割方案</translation>
    </message>
</context>
<context>
    <name>place.byte</name>
    <message>
        <source>byte %1</source>
        <translation>第 %1 个字节</translation>
    </message>
</context>
<context>
    <name>place.column</name>
    <message>
        <source>column %1</source>
        <translation>%1 列</translation>
    </message>
</context>
<context>
    <name>place.comment</name>
    <message>
        <source>the comment in %1</source>
        <translation>%1 的批注</translation>
    </message>
</context>
<context>
    <name>place.existing</name>
    <message>
        <source>existing pattern %1</source>
        <translation>现有排版 %1</translation>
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
        <translation>精简方案</translation>
    </message>
</context>
<context>
    <name>place.line</name>
    <message>
        <source>line %1, column %2</source>
        <translation>第 %1 行第 %2 列</translation>
    </message>
</context>
<context>
    <name>place.named</name>
    <message>
        <source>%1 (&quot;%2&quot;)</source>
        <translation>%1（“%2”）</translation>
    </message>
</context>
<context>
    <name>place.pair</name>
    <message>
        <source>pair %1</source>
        <translation>第 %1 组</translation>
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
        <translation>%1 至 %2，作为 %3 个周期</translation>
    </message>
</context>
<context>
    <name>place.placement</name>
    <message>
        <source>&quot;%1&quot; at (%2, %3)</source>
        <translation>位于 (%2, %3) 的“%1”</translation>
    </message>
</context>
<context>
    <name>place.plan</name>
    <message>
        <source>its plan</source>
        <translation>其方案</translation>
    </message>
</context>
<context>
    <name>place.point</name>
    <message>
        <source>point %1 of its trade-off curve</source>
        <translation>其权衡曲线的第 %1 点</translation>
    </message>
</context>
<context>
    <name>place.progress</name>
    <message>
        <source>the curve of its search</source>
        <translation>其搜索曲线</translation>
    </message>
</context>
<context>
    <name>place.project</name>
    <message>
        <source>the project</source>
        <translation>项目</translation>
    </message>
</context>
<context>
    <name>place.row</name>
    <message>
        <source>row %1</source>
        <translation>第 %1 行</translation>
    </message>
</context>
<context>
    <name>place.rows</name>
    <message>
        <source>rows %1</source>
        <translation>第 %1 行</translation>
    </message>
</context>
<context>
    <name>place.scenario</name>
    <message>
        <source>scenario %1</source>
        <translation>场景 %1</translation>
    </message>
</context>
<context>
    <name>place.sheet</name>
    <message>
        <source>the worksheet&apos;s name &quot;%1&quot;</source>
        <translation>工作表名称“%1”</translation>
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
        <translation>该方案的任务中没有“%1”。</translation>
    </message>
</context>
<context>
    <name>plan.worth-form</name>
    <message>
        <source>It must have a number for each period.</source>
        <translation>每一期都必须有一个数字。</translation>
    </message>
</context>
<context>
    <name>project.empty</name>
    <message>
        <source>A project needs at least one scenario.</source>
        <translation>项目至少需要一个场景。</translation>
    </message>
</context>
<context>
    <name>project.left-out</name>
    <message>
        <source>Left out: %1</source>
        <translation>已略过：%1</translation>
    </message>
</context>
<context>
    <name>project.no-row</name>
    <message>
        <source>There is no such row.</source>
        <translation>不存在该行。</translation>
    </message>
</context>
<context>
    <name>project.other-batch</name>
    <message>
        <source>It is for another job than the plan.</source>
        <translation>它所属的任务与方案不同。</translation>
    </message>
</context>
<context>
    <name>project.unread</name>
    <message>
        <source>&quot;%1&quot; is not a value for this field.</source>
        <translation>“%1”不是该字段的有效值。</translation>
    </message>
</context>
<context>
    <name>remedy.apart</name>
    <message>
        <source>Without the pairs that are kept apart (never_together) there is a plan.</source>
        <translation>若取消禁止混切的组合（never_together），即有可行方案。</translation>
    </message>
</context>
<context>
    <name>remedy.available</name>
    <message>
        <source>Too few substrates are available: there are %2 of &quot;%1&quot;. With %3 there is a plan.</source>
        <translation>可用基板不足：“%1”只有 %2 片。若有 %3 片则有可行方案。</translation>
    </message>
</context>
<context>
    <name>remedy.cuts</name>
    <message>
        <source>With guillotine cuts in any number of stages there is a plan.</source>
        <translation>若改用不限阶段数的一刀切，则有可行方案。</translation>
    </message>
</context>
<context>
    <name>remedy.existing</name>
    <message>
        <source>Only existing patterns are allowed. With new patterns there is a plan.</source>
        <translation>当前只允许现有排版。若允许新排版，则有可行方案。</translation>
    </message>
</context>
<context>
    <name>remedy.family</name>
    <message>
        <source>If all families (family) may share a substrate there is a plan.</source>
        <translation>若所有产品族（family）都可共用基板，即有可行方案。</translation>
    </message>
</context>
<context>
    <name>remedy.line</name>
    <message>
        <source>&quot;%1&quot; lacks substrates: it has %2, and with %3 more there is a plan.</source>
        <translation>“%1”基板不足：现有 %2 片，再增加 %3 片就有可行的方案。</translation>
    </message>
</context>
<context>
    <name>remedy.locks</name>
    <message>
        <source>With no pattern locked at a count there is a plan.</source>
        <translation>若不锁定任何排版的数量，就有可行的方案。</translation>
    </message>
</context>
<context>
    <name>remedy.lots</name>
    <message>
        <source>Without whole lots (lot_size) there is a plan.</source>
        <translation>若不必整批投片（lot_size），即有可行方案。</translation>
    </message>
</context>
<context>
    <name>remedy.orientation</name>
    <message>
        <source>If a size may lie both ways (one_orientation_per_size) there is a plan.</source>
        <translation>若同一尺寸可横放也可竖放（one_orientation_per_size），则有可行方案。</translation>
    </message>
</context>
<context>
    <name>remedy.patterns</name>
    <message>
        <source>The most patterns (max_patterns) is %1. With %2 there is a plan.</source>
        <translation>排版种类上限（max_patterns）为 %1。改为 %2 则有可行方案。</translation>
    </message>
</context>
<context>
    <name>remedy.period</name>
    <message>
        <source>The first to fall short is %4, where &quot;%1&quot; lacks substrates: it has %2, and with %3 more all that is due or still owed by then can be made.</source>
        <translation>最先不足的是%4，“%1”基板不足：现有 %2 片，再增加 %3 片就能做完到该期为止应交及欠交的数量。</translation>
    </message>
</context>
<context>
    <name>remedy.several</name>
    <message>
        <source>The next %1 changes go together:</source>
        <translation>以下 %1 项更改须一并进行：</translation>
    </message>
</context>
<context>
    <name>remedy.shortfall</name>
    <message>
        <source>The plan that delivers most leaves out %1 of the %2 panels that are due.</source>
        <translation>交货最多的方案，在应交的 %2 片面板中仍缺 %1 片。</translation>
    </message>
</context>
<context>
    <name>remedy.sizes</name>
    <message>
        <source>Without the limit on sizes on a substrate (max_sizes_per_substrate) there is a plan.</source>
        <translation>若取消每片基板的尺寸种类上限（max_sizes_per_substrate），则有可行方案。</translation>
    </message>
</context>
<context>
    <name>remedy.strip</name>
    <message>
        <source>If waste may be of any width (min_strip) there is a plan.</source>
        <translation>若废料宽度不限（min_strip），即有可行方案。</translation>
    </message>
</context>
<context>
    <name>remedy.substrates</name>
    <message>
        <source>If each panel may be made on any substrate (substrates) there is a plan.</source>
        <translation>若各面板都可使用任何基板（substrates），即有可行方案。</translation>
    </message>
</context>
<context>
    <name>remedy.surplus</name>
    <message>
        <source>The most surplus (max_surplus) of &quot;%1&quot; is %2. With %3 there is a plan.</source>
        <translation>“%1”的超产上限（max_surplus）为 %2。改为 %3 则有可行方案。</translation>
    </message>
</context>
<context>
    <name>remedy.together</name>
    <message>
        <source>No single change was found to help. These together do:</source>
        <translation>未找到只改一项即可解决的办法。同时修改以下各项即可：</translation>
    </message>
</context>
<context>
    <name>role.delivered</name>
    <message>
        <source>quantity delivered</source>
        <translation>已交数量</translation>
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
        <translation>产品族</translation>
    </message>
</context>
<context>
    <name>role.glass</name>
    <message>
        <source>glass type</source>
        <translation>玻璃种类</translation>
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
        <translation>延迟成本</translation>
    </message>
</context>
<context>
    <name>role.least</name>
    <message>
        <source>least quantity</source>
        <translation>最低数量</translation>
    </message>
</context>
<context>
    <name>role.name</name>
    <message>
        <source>name</source>
        <translation>名称</translation>
    </message>
</context>
<context>
    <name>role.price</name>
    <message>
        <source>price</source>
        <translation>售价</translation>
    </message>
</context>
<context>
    <name>role.quantity</name>
    <message>
        <source>quantity</source>
        <translation>数量</translation>
    </message>
</context>
<context>
    <name>role.rotate</name>
    <message>
        <source>rotation</source>
        <translation>旋转</translation>
    </message>
</context>
<context>
    <name>role.size</name>
    <message>
        <source>width × height</source>
        <translation>宽 × 高</translation>
    </message>
</context>
<context>
    <name>role.stock</name>
    <message>
        <source>stock</source>
        <translation>库存</translation>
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
        <translation>超产上限</translation>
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
        <translation>单位</translation>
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
        <translation>宽度</translation>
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
        <translation>现有排版</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切割方式</translation>
    </message>
    <message>
        <source>Gap between panels</source>
        <translation>面板间距</translation>
    </message>
    <message>
        <source>The least distance between two panels: the scribe street. None is needed at the edge.</source>
        <translation>两片面板之间的最小距离，即切割道。靠留边的一侧不需要间距。</translation>
    </message>
    <message>
        <source>Most sizes on a substrate</source>
        <translation>每片基板的尺寸种类上限</translation>
    </message>
    <message>
        <source>How many different panels may share one substrate. 1 is batch production. Leave it empty for no limit.</source>
        <translation>一片基板上可混切几种面板。1 即为单一切割。留空表示不限。</translation>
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
        <translation>混切会损失良率。设为 95% 时，混切基板上的每片面板以 0.95 片计。</translation>
    </message>
    <message>
        <source>Most patterns</source>
        <translation>排版种类上限</translation>
    </message>
    <message>
        <source>How many different patterns, and so set-ups, the plan may have. Leave it empty for no limit.</source>
        <translation>方案最多可有几种排版，也就是换型几次。留空表示不限。</translation>
    </message>
    <message>
        <source>Set-up cost of a pattern</source>
        <translation>每种排版的换型成本</translation>
    </message>
    <message>
        <source>What each new pattern costs, in the same unit as a substrate&apos;s cost. A pattern is then used only if it saves more glass than that.</source>
        <translation>每添加一种排版的成本，单位与基板成本相同。只有省下的玻璃多于此成本时，才会使用该排版。</translation>
    </message>
    <message>
        <source>Only existing patterns</source>
        <translation>仅使用现有排版</translation>
    </message>
    <message>
        <source>Plans the order on the existing patterns alone, so that no new mask is needed.</source>
        <translation>只用现有排版规划订单，不需要新的掩模版。</translation>
    </message>
    <message>
        <source>Lot size</source>
        <translation>每批片数</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>产品族</translation>
    </message>
    <message>
        <source>Parts of a substrate</source>
        <translation>基板分片</translation>
    </message>
    <message>
        <source>Narrowest strip</source>
        <translation>废料最小宽度</translation>
    </message>
    <message>
        <source>No piece of waste that must be broken off is narrower than this. The gap is exempt, and so is waste at the rim of the glass.</source>
        <translation>需要裂片去除的废料都不窄于此值。间距与玻璃外缘的废料不受此限。</translation>
    </message>
    <message>
        <source>Never together</source>
        <translation>禁止混切</translation>
    </message>
    <message>
        <source>Pairs of panels that may not share a substrate.</source>
        <translation>不可共用基板的面板组合。</translation>
    </message>
    <message>
        <source>Each pattern is run in whole lots of so many substrates, such as a cassette of 20.</source>
        <translation>每种排版都以整批投片，每批为此片数，例如一个卡匣 20 片。</translation>
    </message>
</context>
<context>
    <name>run.crowded</name>
    <message>
        <source>With so many sizes and so many panels on a substrate, only rows and single-size layouts were tried.</source>
        <translation>尺寸种类与每片基板上的面板都太多，因此只尝试了逐行排列与单一尺寸排版。</translation>
    </message>
</context>
<context>
    <name>run.failed</name>
    <message>
        <source>The engine failed: %1</source>
        <translation>计算引擎出错：%1</translation>
    </message>
</context>
<context>
    <name>run.false-bound</name>
    <message>
        <source>Glassplan found a plan below its own lower bound. Please report this job.</source>
        <translation>Glassplan 找到的方案低于其自身算出的下界。请反馈此任务。</translation>
    </message>
</context>
<context>
    <name>run.false-impossible</name>
    <message>
        <source>Glassplan found a plan that it had ruled out. Please report this job.</source>
        <translation>Glassplan 找到了其先前判定不可能的方案。请反馈此任务。</translation>
    </message>
</context>
<context>
    <name>run.impossible</name>
    <message>
        <source>It is impossible to meet all the rules of this job.</source>
        <translation>不可能同时满足该任务的所有规则。</translation>
    </message>
</context>
<context>
    <name>run.not-found</name>
    <message>
        <source>No plan that meets the rules was found in time, though one may exist. Allow more time, or loosen a rule.</source>
        <translation>限定时间内未找到符合规则的方案，但仍可能存在。请延长时间，或放宽规则。</translation>
    </message>
    <message>
        <source>No plan was found in time. Allow more time.</source>
        <translation>限定时间内未找到方案。请延长时间。</translation>
    </message>
</context>
<context>
    <name>run.unsound-pattern</name>
    <message>
        <source>A faulty pattern from &quot;%1&quot; was thrown away. Please report this job. %2</source>
        <translation>已舍弃“%1”生成的一个错误排版。请反馈此任务。%2</translation>
    </message>
</context>
<context>
    <name>sheet.alone</name>
    <message>
        <source>Each period alone fails in</source>
        <translation>各期单独规划无法交货的周期</translation>
    </message>
    <message>
        <source>Margin with each period alone</source>
        <translation>各期单独规划的毛利</translation>
    </message>
    <message>
        <source>Cost with each period alone</source>
        <translation>各期单独规划的成本</translation>
    </message>
</context>
<context>
    <name>sheet.area</name>
    <message>
        <source>Glass area (m²)</source>
        <translation>玻璃面积（m²）</translation>
    </message>
</context>
<context>
    <name>sheet.available</name>
    <message>
        <source>Available</source>
        <translation>可用数量</translation>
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
        <translation>单一切割</translation>
    </message>
    <message>
        <source>Batch, beyond the most patterns</source>
        <translation>单一切割（超过排版种类上限）</translation>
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
        <translation>期末库存</translation>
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
        <translation>币种</translation>
    </message>
</context>
<context>
    <name>sheet.cut-count</name>
    <message>
        <source>Cuts on each</source>
        <translation>每片刀数</translation>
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
        <translation>切割顺序</translation>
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
        <translation>切割片数</translation>
    </message>
</context>
<context>
    <name>sheet.edge</name>
    <message>
        <source>Edge (%1)</source>
        <translation>留边（%1）</translation>
    </message>
</context>
<context>
    <name>sheet.edge-trim</name>
    <message>
        <source>edge trim</source>
        <translation>切边</translation>
    </message>
</context>
<context>
    <name>sheet.family</name>
    <message>
        <source>Family</source>
        <translation>产品族</translation>
    </message>
</context>
<context>
    <name>sheet.free</name>
    <message>
        <source>Not guillotine: see the placements.</source>
        <translation>无法一刀切：请参见面板位置。</translation>
    </message>
</context>
<context>
    <name>sheet.from</name>
    <message>
        <source>From (%1)</source>
        <translation>起点（%1）</translation>
    </message>
</context>
<context>
    <name>sheet.gap</name>
    <message>
        <source>Gap (%1)</source>
        <translation>间距（%1）</translation>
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
        <translation>横切</translation>
    </message>
</context>
<context>
    <name>sheet.job</name>
    <message>
        <source>Job</source>
        <translation>任务</translation>
    </message>
</context>
<context>
    <name>sheet.last-trim</name>
    <message>
        <source>last trim</source>
        <translation>最后修边</translation>
    </message>
</context>
<context>
    <name>sheet.lateness</name>
    <message>
        <source>Lateness</source>
        <translation>延迟</translation>
    </message>
</context>
<context>
    <name>sheet.lean</name>
    <message>
        <source>Lean plan</source>
        <translation>精简方案</translation>
    </message>
</context>
<context>
    <name>sheet.length</name>
    <message>
        <source>Length (%1)</source>
        <translation>长度（%1）</translation>
    </message>
</context>
<context>
    <name>sheet.locks</name>
    <message>
        <source>Cost of the locks</source>
        <translation>锁定的代价</translation>
    </message>
    <message>
        <source>Cost of the locks, not proven</source>
        <translation>锁定的代价（未证明）</translation>
    </message>
</context>
<context>
    <name>sheet.made</name>
    <message>
        <source>Made</source>
        <translation>产出数</translation>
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
        <translation>需切数</translation>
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
        <translation>期初库存</translation>
    </message>
</context>
<context>
    <name>sheet.ordered</name>
    <message>
        <source>Ordered</source>
        <translation>订单量</translation>
    </message>
</context>
<context>
    <name>sheet.output</name>
    <message>
        <source>Good panels made</source>
        <translation>良品产出</translation>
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
        <translation>周期</translation>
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
        <translation>方案</translation>
    </message>
</context>
<context>
    <name>sheet.plan-id</name>
    <message>
        <source>Plan identifier</source>
        <translation>方案标识码</translation>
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
        <translation>已证明为最优解</translation>
    </message>
</context>
<context>
    <name>sheet.remnant</name>
    <message>
        <source>remnant</source>
        <translation>余料</translation>
    </message>
</context>
<context>
    <name>sheet.revenue</name>
    <message>
        <source>Revenue</source>
        <translation>收入</translation>
    </message>
</context>
<context>
    <name>sheet.schedule</name>
    <message>
        <source>Schedule</source>
        <translation>排产</translation>
    </message>
</context>
<context>
    <name>sheet.scribe</name>
    <message>
        <source>Scribe length (m)</source>
        <translation>切割长度 (m)</translation>
    </message>
</context>
<context>
    <name>sheet.setups</name>
    <message>
        <source>Set-ups</source>
        <translation>换型</translation>
    </message>
</context>
<context>
    <name>sheet.stage</name>
    <message>
        <source>Stage</source>
        <translation>阶段</translation>
    </message>
</context>
<context>
    <name>sheet.stages</name>
    <message>
        <source>Stages</source>
        <translation>阶段数</translation>
    </message>
</context>
<context>
    <name>sheet.step</name>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
</context>
<context>
    <name>sheet.strip</name>
    <message>
        <source>Narrowest strip (%1)</source>
        <translation>废料最小宽度 (%1)</translation>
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
        <translation>汇总</translation>
    </message>
</context>
<context>
    <name>sheet.surplus</name>
    <message>
        <source>Surplus</source>
        <translation>超产</translation>
    </message>
</context>
<context>
    <name>sheet.this-plan</name>
    <message>
        <source>This plan</source>
        <translation>本方案</translation>
    </message>
</context>
<context>
    <name>sheet.total</name>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
</context>
<context>
    <name>sheet.turned</name>
    <message>
        <source>Turned</source>
        <translation>旋转</translation>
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
        <translation>纵切</translation>
    </message>
</context>
<context>
    <name>sheet.width</name>
    <message>
        <source>Width (%1)</source>
        <translation>宽度（%1）</translation>
    </message>
</context>
<context>
    <name>sheet.worth</name>
    <message>
        <source>1,000 more are worth about</source>
        <translation>每增 1,000 片约值</translation>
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
        <translation>因基板不足，“%1”的订单由 %2 片减为 %3 片。</translation>
    </message>
</context>
<context>
    <name>sizes.range</name>
    <message>
        <source>The last diagonal is below the first.</source>
        <translation>最后的对角线小于第一个。</translation>
    </message>
    <message>
        <source>The diagonals may be at most 300 inches apart.</source>
        <translation>对角线的范围最多为 300 英寸。</translation>
    </message>
</context>
<context>
    <name>sketch.corner</name>
    <message>
        <source>It must be from 0 to %1, or the panels leave the glass.</source>
        <translation>必须介于 0 和 %1 之间，否则面板会超出玻璃。</translation>
    </message>
</context>
<context>
    <name>sketch.job</name>
    <message>
        <source>It cannot be checked until the order and the rules are complete.</source>
        <translation>订单和规则填写完整后才能检查。</translation>
    </message>
</context>
<context>
    <name>sketch.not-ordered</name>
    <message>
        <source>&quot;%1&quot; was drawn at %2. That size is not ordered, so its places stay empty.</source>
        <translation>“%1”绘制时的尺寸是 %2。订单中没有这个尺寸，因此它的位置会留空。</translation>
    </message>
</context>
<context>
    <name>skip.above</name>
    <message>
        <source>It stands above the header.</source>
        <translation>位于表头上方。</translation>
    </message>
</context>
<context>
    <name>skip.header</name>
    <message>
        <source>It repeats the header.</source>
        <translation>与表头重复。</translation>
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
        <translation>它属于另一个表格。</translation>
    </message>
</context>
<context>
    <name>skip.remark</name>
    <message>
        <source>It has no size and no quantity.</source>
        <translation>没有尺寸和数量。</translation>
    </message>
</context>
<context>
    <name>skip.statistic</name>
    <message>
        <source>It is an average or a count of other rows.</source>
        <translation>这是其他行的平均值或计数。</translation>
    </message>
</context>
<context>
    <name>skip.total</name>
    <message>
        <source>It is a total.</source>
        <translation>这是合计。</translation>
    </message>
</context>
<context>
    <name>skip.wrong-total</name>
    <message>
        <source>It is a total of %1, but the rows that were read add up to %2.</source>
        <translation>这是合计 %1，但已读取各行之和为 %2。</translation>
    </message>
</context>
<context>
    <name>skip.zero</name>
    <message>
        <source>Its quantity is 0.</source>
        <translation>数量为 0。</translation>
    </message>
</context>
<context>
    <name>sweep.no-folder</name>
    <message>
        <source>The folder cannot be made: %1</source>
        <translation>无法创建文件夹：%1</translation>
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
        <translation>--%1 不适用于项目。</translation>
    </message>
</context>
<context>
    <name>tradeoff.method</name>
    <message>
        <source>The trade-off curve needs the method %1.</source>
        <translation>权衡曲线需要使用%1方法。</translation>
    </message>
</context>
<context>
    <name>tradeoff.nothing</name>
    <message>
        <source>The best plan cuts no substrates, so it has no patterns to trade.</source>
        <translation>最优方案不切割任何基板，因此没有排版可供取舍。</translation>
    </message>
</context>
<context>
    <name>unit.unknown</name>
    <message>
        <source>&quot;%1&quot; is not a unit. Use mm, cm, m or in.</source>
        <translation>“%1”不是单位。请使用 mm、cm、m 或 in。</translation>
    </message>
</context>
<context>
    <name>usage.answer</name>
    <message>
        <source>&quot;%1&quot; is not a question and a choice, such as quantity=D.</source>
        <translation>“%1”不是“问题=选项”的形式，例如 quantity=D。</translation>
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
        <translation>“%1”不是以下之一：%2。</translation>
    </message>
</context>
<context>
    <name>usage.column</name>
    <message>
        <source>&quot;%1&quot; needs the letter of a column of its own, as in width=B.</source>
        <translation>“%1”需要一个未被占用的列字母，如 width=B。</translation>
    </message>
</context>
<context>
    <name>usage.guesses</name>
    <message>
        <source>--accept-guesses takes the first choice of each, unchecked.</source>
        <translation>--accept-guesses 会不经确认地采用各题的第一个选项。</translation>
    </message>
</context>
<context>
    <name>usage.line</name>
    <message>
        <source>Usage: %1 (--help tells more)</source>
        <translation>用法：%1（详见 --help）</translation>
    </message>
</context>
<context>
    <name>usage.no-encoding</name>
    <message>
        <source>--encoding is for text files. A workbook states its own.</source>
        <translation>--encoding 仅适用于文本文件。工作簿自带编码。</translation>
    </message>
</context>
<context>
    <name>usage.no-row</name>
    <message>
        <source>The sheet has nothing in row %1.</source>
        <translation>工作表的第 %1 行没有内容。</translation>
    </message>
</context>
<context>
    <name>usage.no-sheets</name>
    <message>
        <source>A text file has no worksheets.</source>
        <translation>文本文件没有工作表。</translation>
    </message>
</context>
<context>
    <name>usage.no-substrate</name>
    <message>
        <source>An order needs a substrate, such as --substrate 2500x2200 or --substrate G8.5.</source>
        <translation>订单需要指定基板，如 --substrate 2500x2200 或 --substrate G8.5。</translation>
    </message>
</context>
<context>
    <name>usage.no-such-choice</name>
    <message>
        <source>&quot;%1&quot; is not one of the choices.</source>
        <translation>“%1”不在选项之中。</translation>
    </message>
</context>
<context>
    <name>usage.order-only</name>
    <message>
        <source>--%1 is for an order in a spreadsheet or text file. %2 is a job, which states its own.</source>
        <translation>--%1 仅适用于电子表格或文本文件中的订单。%2 是任务文件，自带设置。</translation>
    </message>
</context>
<context>
    <name>usage.out-is-input</name>
    <message>
        <source>--out would overwrite the job itself. Choose another name.</source>
        <translation>--out 会覆盖任务文件本身。请改用其他文件名。</translation>
    </message>
</context>
<context>
    <name>usage.out-kind</name>
    <message>
        <source>--out saves a plan as JSON. For other formats, use &quot;glassplan-cli export&quot; on that plan.</source>
        <translation>--out 会将方案保存为 JSON。如需其他格式，请对该方案使用 &quot;glassplan-cli export&quot;。</translation>
    </message>
</context>
<context>
    <name>usage.pair</name>
    <message>
        <source>&quot;%1&quot; is not two names with a comma between them.</source>
        <translation>“%1”不是以逗号分隔的两个名称。</translation>
    </message>
</context>
<context>
    <name>usage.progress</name>
    <message>
        <source>--progress takes only &quot;json&quot;.</source>
        <translation>--progress 只接受“json”。</translation>
    </message>
</context>
<context>
    <name>usage.questions</name>
    <message>
        <source>Add one of these options for each question. If none is right, mend the sheet, or use --columns or --leave-out.</source>
        <translation>请为每个问题加上其中一个选项。若都不对，请修改工作表，或使用 --columns 或 --leave-out。</translation>
    </message>
</context>
<context>
    <name>usage.range</name>
    <message>
        <source>It must be from %2 to %3, but is %1.</source>
        <translation>必须在 %2 到 %3 之间，当前为 %1。</translation>
    </message>
</context>
<context>
    <name>usage.say-columns</name>
    <message>
        <source>Mend the header, or give the letters of width and height, or of size, with --columns KEY=LETTER,... The table has: %1.</source>
        <translation>请修正标题，或以 --columns KEY=LETTER,... 指定 width 和 height（或 size）的列字母。表格有：%1。</translation>
    </message>
</context>
<context>
    <name>usage.sizes</name>
    <message>
        <source>Give a job, or a substrate such as --substrate G8.5.</source>
        <translation>请指定任务，或指定基板，例如 --substrate G8.5。</translation>
    </message>
</context>
<context>
    <name>usage.substrate</name>
    <message>
        <source>&quot;%1&quot; is neither a size such as 2500x2200 nor one of: %2.</source>
        <translation>“%1”既不是 2500x2200 这类尺寸，也不是以下之一：%2。</translation>
    </message>
</context>
<context>
    <name>usage.too-few</name>
    <message>
        <source>A file name is missing.</source>
        <translation>缺少文件名。</translation>
    </message>
</context>
<context>
    <name>usage.too-many</name>
    <message>
        <source>&quot;%1&quot; is one word too many.</source>
        <translation>“%1”是多余的参数。</translation>
    </message>
</context>
<context>
    <name>usage.two-answers</name>
    <message>
        <source>--answer: &quot;%1&quot; takes one choice. --leave-out drops more rows.</source>
        <translation>--answer：“%1”只能有一个选项。若要排除更多行，请用 --leave-out。</translation>
    </message>
</context>
<context>
    <name>usage.which-sheet</name>
    <message>
        <source>%1 Choose one with --sheet.</source>
        <translation>%1请用 --sheet 选择一个。</translation>
    </message>
</context>
<context>
    <name>verify.apart</name>
    <message>
        <source>Never together: &quot;%1&quot; and &quot;%2&quot; share the substrate.</source>
        <translation>禁止混切：“%1”与“%2”共用了基板。</translation>
    </message>
</context>
<context>
    <name>verify.available</name>
    <message>
        <source>Availability: %2 of &quot;%1&quot; are used, and there are %3.</source>
        <translation>可用数量：“%1”用了 %2 片，但只有 %3 片。</translation>
    </message>
</context>
<context>
    <name>verify.bound</name>
    <message>
        <source>Bound: the lower bound %1 is above the plan&apos;s cost of %2.</source>
        <translation>下界：下界 %1 高于方案的成本 %2。</translation>
    </message>
</context>
<context>
    <name>verify.bounds</name>
    <message>
        <source>Bounds: %1 leaves the substrate.</source>
        <translation>范围：%1超出基板。</translation>
    </message>
</context>
<context>
    <name>verify.count</name>
    <message>
        <source>Count: %1 is not a possible count.</source>
        <translation>片数：%1 不是有效的片数。</translation>
    </message>
</context>
<context>
    <name>verify.counts</name>
    <message>
        <source>Counts: there are %1, for %2 periods.</source>
        <translation>各期片数：有 %1 个，周期却有 %2 个。</translation>
    </message>
    <message>
        <source>Counts: they do not add up to the count of %1.</source>
        <translation>各期片数：合计不等于总片数 %1。</translation>
    </message>
</context>
<context>
    <name>verify.cuts</name>
    <message>
        <source>Cuts: %1 cuts cannot part the panels.</source>
        <translation>切割方式：%1 无法分开各面板。</translation>
    </message>
</context>
<context>
    <name>verify.demand</name>
    <message>
        <source>Demand: %2 of &quot;%1&quot; are cut, and %3 are needed.</source>
        <translation>需求：“%1”切了 %2 片，但需要 %3 片。</translation>
    </message>
</context>
<context>
    <name>verify.edge</name>
    <message>
        <source>Edge: %1 reaches into the edge.</source>
        <translation>留边：%1进入留边区域。</translation>
    </message>
</context>
<context>
    <name>verify.empty</name>
    <message>
        <source>It has no panels.</source>
        <translation>其中没有面板。</translation>
    </message>
</context>
<context>
    <name>verify.existing</name>
    <message>
        <source>Existing patterns: it is not one of the fab&apos;s.</source>
        <translation>现有排版：这不是工厂现有的排版。</translation>
    </message>
</context>
<context>
    <name>verify.family</name>
    <message>
        <source>Families: &quot;%1&quot; and &quot;%2&quot; are not of one family.</source>
        <translation>产品族：“%1”与“%2”不属于同一产品族。</translation>
    </message>
</context>
<context>
    <name>verify.gap</name>
    <message>
        <source>Gap: %1 and %2 are closer than the gap.</source>
        <translation>间距：%1与%2的距离小于间距。</translation>
    </message>
</context>
<context>
    <name>verify.lock</name>
    <message>
        <source>Lock: existing pattern %1 is locked at %2, and runs %3 times.</source>
        <translation>锁定：现有排版 %1 锁定为 %2，却投入了 %3 次。</translation>
    </message>
</context>
<context>
    <name>verify.lots</name>
    <message>
        <source>Lots: %1 substrates are not whole lots of %2.</source>
        <translation>整批：%1 片基板不是每批 %2 片的整数倍。</translation>
    </message>
</context>
<context>
    <name>verify.orientation</name>
    <message>
        <source>One orientation: &quot;%1&quot; lies both ways.</source>
        <translation>同尺寸同方向：“%1”同时有横放和竖放。</translation>
    </message>
</context>
<context>
    <name>verify.overlap</name>
    <message>
        <source>Overlap: %1 overlaps %2.</source>
        <translation>重叠：%1与%2重叠。</translation>
    </message>
</context>
<context>
    <name>verify.parts</name>
    <message>
        <source>Parts: %1 lies across two parts.</source>
        <translation>分片：%1 跨越了两个分片。</translation>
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
        <translation>排版：共有 %1 种，上限为 %2 种。</translation>
    </message>
</context>
<context>
    <name>verify.proof</name>
    <message>
        <source>Bound: proven_optimal is true, but lower_bound is below the cost.</source>
        <translation>下界：proven_optimal 为 true，但 lower_bound 低于成本。</translation>
    </message>
</context>
<context>
    <name>verify.rotation</name>
    <message>
        <source>Rotation: %1 may not rotate.</source>
        <translation>旋转：%1不可旋转。</translation>
    </message>
</context>
<context>
    <name>verify.sizes</name>
    <message>
        <source>Sizes on a substrate: it mixes %1, and the most is %2.</source>
        <translation>每片基板的尺寸种类：混合了 %1 种，上限为 %2 种。</translation>
    </message>
</context>
<context>
    <name>verify.strip</name>
    <message>
        <source>Narrowest strip: the waste at (%1, %2) measures only %3.</source>
        <translation>废料最小宽度：位于 (%1, %2) 的废料只有 %3。</translation>
    </message>
</context>
<context>
    <name>verify.substrate</name>
    <message>
        <source>Substrates: &quot;%1&quot; may not be made on &quot;%2&quot;.</source>
        <translation>可用基板：“%1”不可在“%2”上生产。</translation>
    </message>
</context>
<context>
    <name>verify.surplus</name>
    <message>
        <source>Surplus: &quot;%1&quot; has a surplus of %2, and the most is %3.</source>
        <translation>超产：“%1”超产 %2 片，上限为 %3 片。</translation>
    </message>
</context>
<context>
    <name>verify.total</name>
    <message>
        <source>Totals: %1 is %2, but the patterns add up to %3.</source>
        <translation>总计：%1 为 %2，但各排版之和为 %3。</translation>
    </message>
</context>
<context>
    <name>verify.unknown</name>
    <message>
        <source>It has a substrate or a panel that is not in the job.</source>
        <translation>其中有不属于该任务的基板或面板。</translation>
    </message>
</context>
<context>
    <name>verify.unsold</name>
    <message>
        <source>Unsold: &quot;%1&quot; has %2 numbers, for %3 periods.</source>
        <translation>未售：“%1”有 %2 个数字，周期却有 %3 个。</translation>
    </message>
    <message>
        <source>Unsold: %2 of &quot;%1&quot; are left unsold, and from 0 to %3 may be.</source>
        <translation>未售：“%1”有 %2 片未售，允许的范围是 0 到 %3。</translation>
    </message>
</context>
<context>
    <name>workbook.damaged</name>
    <message>
        <source>The workbook is damaged or cut off. Save it again from the spreadsheet.</source>
        <translation>工作簿已损坏或不完整。请用电子表格软件重新保存。</translation>
    </message>
</context>
<context>
    <name>workbook.old</name>
    <message>
        <source>This is an Excel 97–2003 workbook, or it has a password. Save it as .xlsx without one, or as .csv.</source>
        <translation>这是 Excel 97–2003 工作簿，或设有密码。请另存为不带密码的 .xlsx，或 .csv。</translation>
    </message>
</context>
<context>
    <name>workbook.other-kind</name>
    <message>
        <source>This is not an Excel workbook (.xlsx). Save it as .xlsx or .csv.</source>
        <translation>这不是 Excel 工作簿（.xlsx）。请另存为 .xlsx 或 .csv。</translation>
    </message>
</context>
<context>
    <name>xlsx.rows</name>
    <message>
        <source>The sheet &quot;%1&quot; has more rows than Excel allows. Export CSV instead.</source>
        <translation>工作表“%1”的行数超出 Excel 的上限。请改为导出 CSV。</translation>
    </message>
</context>
<context>
    <name>xlsx.scratch</name>
    <message>
        <source>The folder for temporary files cannot be written to.</source>
        <translation>无法写入临时文件夹。</translation>
    </message>
</context>
<context>
    <name>xlsx.write</name>
    <message>
        <source>The workbook could not be made: %1</source>
        <translation>无法创建工作簿：%1</translation>
    </message>
</context>
</TS>
