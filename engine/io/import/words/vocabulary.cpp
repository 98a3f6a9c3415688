// Every word that the importer knows. A word that is missing here leads to a question, and not to a wrong order.

#include "vocabulary.h"

#include <array>

namespace glassplan {

namespace {

template<typename Enum>
constexpr std::int64_t valueFor(Enum value)
{
    return static_cast<std::int64_t>(value);
}

// clang-format off
constexpr auto entries = std::to_array<VocabularyEntry>({
    // The quantity, beyond doubt.
    {Sense::Quantity, "quantity quantities qty qnty quan 數量 数量 片數 片数 件數 件数 需求量 訂購量 订购量 訂貨量 "
        "订货量 訂單量 订单量 需求數 需求数 訂購數 订购数 訂單數 订单数 塊數 块数 枚数 個數 个数 個数 台数 台數 員数 "
        "注文数 発注数 受注数 所要量 所要数 必要数 수량 매수 개수 물량 소요량 주문량 발주량 수주량 menge anzahl "
        "stückzahl quantité cantidad quantità quantidade quanity quantiy qantity quantitiy moq"},
    {Sense::Demand, "demand count pcs pieces stück copies required requirement requirements requested request req "
        "need needed 需求 訂購 订购 數目 数目 需要 所要 必要 要求 希望 수요 소요 요청 요구 필요 reqd rqd dmd 所需 "
        "需用 需要量 需 reqmt"},
    // One of several quantities that a sheet may have.
    {Sense::Volume, "ordered volume vol forecast fcst fcast fc plan planned planning firm confirmed confirm "
        "committed commit target budget production prod build make sales purchase delivery deliver ship shipment "
        "shipping net gross rolling schedule mps new current latest final revised 數 数 量 預測 预测 預估 预估 預計 "
        "预计 計畫 計劃 计划 確認 确认 確定 确定 目標 目标 生產 生产 產量 产量 排產 排产 銷售 销售 採購 采购 請購 "
        "请购 訂貨 订货 下單 下单 接單 接单 受訂 出貨 出货 交貨 交货 發貨 发货 交付 淨 净 本次 最新 滾動 滚动 委託 "
        "委托 加工 注文 発注 受注 内示 予定 予測 見込 見込み 計画 生産 販売 出荷 納入 納品 手配 依頼 今回 "
        "フォーキャスト 주문 발주 수주 계획 생산 판매 출하 납품 예상 예측 예정 확정 목표 의뢰 량 sched scheduled "
        "sale sell supply manufacture manufacturing mfg release call proj projected projection expected estimate "
        "estimated est outlook contract output trial pilot 要貨 要货 備貨 备货 提貨 提货 送貨 送货 供貨 供货 叫貨 订 "
        "訂 申請 申请 申購 申购 請求 请求 派工 投產 投产 排程 製造 制造 製作 制作 產出 产出 試作 试做 试制 打樣 打样 "
        "送樣 送样 委外 外協 外协 合約 合约 應交 应交 銷貨 销货 出庫 出库 入庫 入库 指示 指図 購買 購入 引当 見通し "
        "供給 지시 제조 제작 공급 구매 청구 계약 출고 입고 납입 전망 배정 시작 양산 오더 ord ordr prd fcs plnd conf "
        "cfm"},
    {Sense::Order, "order orders po amount units panels 訂單 订单 オーダー 오더"},
    // What is still to be delivered.
    {Sense::Open, "open balance bal outstanding remaining backlog unshipped 未交 未出 未結 未结 未清 未發 未发 欠交 "
        "待交 剩餘 剩余 尚欠 残 注残 未納 잔량 잔여 미납 미출하 overdue past 遅れ 이월 逾交 未達 未达"},
    // With these, a count may be that of one substrate.
    {Sense::Cut, "cut cutting 切割 切裂 裁切 分切 切断 カット 절단 커팅 컷팅 재단 scribe scribing 分断 分斷 切片 "
        "下料 開料 开料 裂片 切り出し 切出 スクライブ 스크라이브"},
    {Sense::Side, "length len l long 長 长 長度 长度 長邊 长边 長辺 長さ länge laenge 길이 장변 lenght lengh "
        "longueur largo lunghezza comprimento 長手 长向", valueFor(SideWord::Length)},
    {Sense::Side, "width wide wid breadth w 寬 宽 寬度 宽度 幅 巾 横 橫 横幅 ヨコ breite 가로 폭 너비 widht witdh "
        "horizontal 水平 闊 阔 largeur ancho larghezza largura 横向 橫向 寬邊 宽边", valueFor(SideWord::Width)},
    {Sense::Side, "height high hgt ht h short depth 高 高度 短邊 短边 短辺 高さ 縦 縱 纵 タテ höhe hoehe 세로 높이 "
        "단변 heigth hieght hight hauteur alto altezza altura 短手 纵向 縱向", valueFor(SideWord::Height)},
    {Sense::Side, "vertical v 垂直", valueFor(SideWord::Vertical)},
    {Sense::Axis, "x", valueFor(SideWord::Width)},
    {Sense::Axis, "y", valueFor(SideWord::Height)},
    {Sense::Size, "size sizes dimension dimensions dim dims outline format spec specification 尺寸 大小 規格 规格 "
        "外形 外型 寸法 サイズ 仕様 크기 규격 사이즈 치수 외형 외곽 사양 größe maße measurement measurements 寸法図 "
        "尺碼 尺码 長寬 长宽 縦横 寸度 가로세로"},
    // These tell which of a panel's sizes is meant.
    {Sense::Outline, "outer overall external finished cell chip module oc typ nominal 外 外觀 外观 外框 模組 模组 "
        "單片 单片 セル 仕上 仕上り モジュール 個片 셀 모듈 piece single unit od 單粒 单粒 小片 單顆 单颗 单元 單元 "
        "外徑 外径 外寸 外廓 輪廓 轮廓 屏 屏体 完成品 仕上がり 단품 완제품 오픈셀"},
    // The higher the value, the better a name.
    {Sense::Name, "name nom nombre nome désignation 品名 名稱 名称 名 품명 명 명칭 nm", 5},
    {Sense::Name, "model 型號 型号 機種 机种 機型 机型 型番 型式 型名 形名 モデル 모델 기종 modell", 4},
    {Sense::Name, "product part sku article pn 產品 产品 料號 料号 料件 品號 品号 品番 品項 品项 品目 製品 部品 物料 "
        "商品 存货 품번 품목 제품 자재 produkt artikel products parts mpn 貨號 货号 貨品 货品 品種 品种 規格型號 "
        "规格型号 図番 圖號 图号 상품 부품 품종", 3},
    {Sense::Name, "panel item description desc label labels type 面板 項目 项目 描述 パネル ラベル 標籤 标签 패널 "
        "항목 레이블 내역 bezeichnung items matl mat 品", 2},
    {Sense::Name, "id code 編號 编号 编码 編碼 代碼 代码 代號 代号 コード 코드 cd", 1},
    // This is a part number in SAP, and elsewhere a type of glass.
    {Sense::Material, "material materials 材料 素材 소재 재료"},
    {Sense::Unit, "unit units uom bun 單位 单位 単位 단위 计量单位 計量單位"},
    {Sense::Yield, "yield 良率 良品率 歩留 歩留り 歩留まり 수율"},
    {Sense::Rate, "rate ratio factor percent pct expected estimated assumed process 率 比例 比率 占比 佔比 預期 预期 "
        "製程 制程 율 비율"},
    {Sense::Rotate, "rotate rotation rotatable turn 旋轉 旋转 轉向 转向 回転 회전 rotated rotating rotates turned "
        "turning 轉 转"},
    {Sense::BesideRotate, "ok yes deg degrees 度 是 否 能"},
    {Sense::Direction, "direction orientation grain rubbing polariser polarizer 方向 配向 紋理 纹理 向き 방향 "
        "portrait landscape 縦目 横目 木目 直向 縦置き 横置き 結晶"},
    {Sense::Surplus, "surplus overrun 超產 超产 餘量 余量"},
    {Sense::Most, "max maximum most limit allow allowed 可 允許 允许 最大 最多 上限 최대"},
    {Sense::Least, "min minimum least moq 最小 最少 最低 下限 최소"},
    {Sense::Negation, "no not non fixed lock locked forbidden 禁止 不可 不 鎖定 锁定 固定 限制 금지 불가 고정 never "
        "don dont cannot 不要 不得 不能 不准 勿 しない 말것"},
    {Sense::Thickness, "thickness thick thk t 厚 厚度 板厚 厚み 厚さ 두께 dicke"},
    {Sense::Glass, "glass 玻璃 ガラス 硝子 유리 글라스 글래스"},
    {Sense::GlassType, "材質 材质 硝種 硝材 基材 牌号 牌號 재질"},
    {Sense::Family, "family 產品族 产品族 ファミリー 패밀리"},
    {Sense::Substrate, "substrate substrates sheet sheets mother mg gen generation madeon 基板 母板 大板 母玻璃 世代 "
        "代線 代线 マザー 기판 원장 원판 세대"},
    {Sense::Place, "fab line plant factory site works 廠 厂 廠別 厂别 廠區 厂区 工廠 工厂 產線 产线 線別 线别 工場 "
        "ライン プラント 공장 라인 플랜트"},
    {Sense::Due, "due deadline delivery deliver deliv ship shipment shipping eta etd crd 交期 交貨 交货 交付 出貨 "
        "出货 發貨 发货 到貨 到货 預交 预交 期限 納期 納入 納品 出荷 납기 납품 출하 want promise promised arrival "
        "dock 交貨期 交货期 到貨日 到廠 到厂 達交 完工 回答 回覆 回复 着日 納入日 도착 회신 dlv dlvy"},
    {Sense::Delivered, "shipped delivered produced completed received 已 已交 已出 已發 已发 完成 済 済み 기납 "
        "기출하 완료 invoiced 已送 已入 已完成 已出貨 已出货 已发货 已交貨 已交货 完納 納入済 出荷済 기납품 기출고"},
    {Sense::Stock, "stock inventory onhand 庫存 库存 現有 现有 結存 结存 在庫 재고 store 存量 存貨量 手持 보유"},
    {Sense::Price, "price prices asp 價 价 單價 单价 價格 价格 售價 售价 単価 価格 단가 가격 판가"},
    {Sense::Money, "cost costs value values amount amt revenue penalty tax vat currency curr usd us ntd nt twd rmb "
        "cny jpy krw eur 金額 金额 總價 总价 成本 費用 费用 營收 营收 稅 税 含稅 含税 未稅 幣別 币种 币别 美元 元 円 "
        "売上 通貨 금액 매출 공급가액 부가세 통화 비용 원 dollar dollars yen won 貨款 货款 價稅合計 价税合计 税率 "
        "稅率 税额 稅額 人民币 台幣 新台幣 美金 千円 税抜 税込 消費税 세액"},
    {Sense::Holding, "holding storage carrying 持有 倉儲 仓储 保管 보관"},
    {Sense::Late, "late lateness delay penalty 延遲 延迟 逾期 延期 遅延 지연"},
    // With one of these, a heading is about something else than the panel's glass.
    {Sense::OtherMeasure, "border bezel edge gap margin active aa va viewing pixel pixels resolution pitch ppi "
        "tolerance weight area aspect carton box pallet pack packing package lead lt brightness hz 邊框 边框 像素 "
        "畫素 解析度 分辨率 顯示區 显示区 可視 可视 有效 公差 包裝 包装 裝箱 装箱 外箱 重量 面積 面积 亮度 有効 表示 "
        "画素 解像度 梱包 해상도 표시 유효 화소 공차 포장 중량 면적 bm inner 視區 视区 显示 顯示 發光 发光 毛重 净重 "
        "淨重 体积 體積 荷姿"},
    {Sense::OtherCount, "per cuts up defect defects defective reject rejects rejected scrap scrapped ng loss lost "
        "broken returned cancelled canceled wip input capacity capa actual actuals previous last utilisation "
        "utilization efficiency safety spq 每 不良 報廢 报废 損耗 损耗 損失 损失 破損 破损 退貨 退货 取消 在製 在制 "
        "投入 投片 產能 产能 實績 实绩 實際 实际 上月 去年 利用率 取片 排版 開數 切數 切数 安全 面取 面取り 面付 "
        "取り数 入数 入り数 実績 前月 前年 前回 仕掛 면취 투입 실적 전월 전년 불량 재공 효율 입수 ly yoy ups 同期 "
        "差異 差异 差額 增減 增减 増減 差分 取數 取数 取り 面数 面數 模数 模數 拼版 증감 차이 면취수 每套 每台"},
    {Sense::Cumulative, "cumulative cum accumulated ytd 累計 累计 累積 累积 누계 누적"},
    {Sense::Diagonal, "diagonal diag screen 對角 对角 對角線 对角线 螢幕 屏幕 画面 対角 型 대각 화면"},
    // Rows of one product that differ in these, in a date or in a number are separate orders.
    {Sense::Customer, "customer cust client buyer brand account sold destination dest address region country market "
        "客戶 客户 客人 品牌 地點 地点 地址 目的地 區域 区域 地區 地区 收貨 收货 售达方 顧客 客先 得意先 取引先 "
        "納入先 納品先 出荷先 仕向 仕向地 仕向先 場所 고객 고객사 거래처 납품처 수요처 업체 지역 도착지 장소 end "
        "ultimate oem odm channel 購貨 购货 買方 买方 需方 甲方 終端 终端 送達 送达 送貨地 国家 國家 客先名 届け先 "
        "送り先 注文主 ユーザー ユーザ 向け 바이어 발주처 매출처 판매처 배송지 인도처 국가"},
    {Sense::Date, "date time 日 日期 時間 时间 日付 年月日 일 일자 날짜 dt ymd"},
    {Sense::Number, "no nos num number nr seq serial sn lot batch ref doc document pos so wo 號 号 號碼 号码 序 序號 "
        "序号 項次 项次 行号 單號 单号 单据 單據 凭证 批號 批号 批次 工單 工单 合同 番号 項番 連番 注番 製番 伝票 "
        "明細 ロット 번호 순번 연번 차수 line index idx sr sl ln 行號 订单号 訂單號 流水 序列 項 项 通番 指図番号 "
        "枝番 항번 行 row rank 문서 전표 伝票番号"},
    {Sense::Remark, "remark remarks note notes comment comments memo text 備註 备注 附註 說明 说明 備考 摘要 特記 "
        "メモ コメント 비고 메모 적요 특이사항"},
    {Sense::Status, "status state enabled enable disabled valid include included use flag deleted deletion 狀態 状态 "
        "狀況 状况 啟用 启用 結案 结案 关闭 審核 审核 刪除 删除 标记 標記 状況 ステータス 削除 フラグ 対象 상태 여부 "
        "진행 삭제 사용"},
    {Sense::Kind, "type kind class category version ver rev revision scenario grade measure 類別 类别 類型 类型 種類 "
        "种类 分類 分类 版本 版次 等級 等级 別 别 区分 區分 種別 구분 유형 종류 분류 버전 등급"},
    // These describe a row or a document, and change no order.
    {Sense::Detail, "application app segment series technology tech mode colour color priority owner contact person "
        "pic rep salesperson planner by supplier vendor business department dept company project file list table "
        "summary report form draft copy sample urgent confidential internal info information terms warehouse "
        "location tv tvs monitor monitors mnt notebook nb laptop tablet mobile phone automotive auto industrial it "
        "lcd tft oled 應用 应用 用途 系列 技術 技术 顏色 颜色 優先 优先 優先級 优先级 順序 業務 业务 業務員 业务员 "
        "負責人 负责人 窗口 承辦 製表 制表 制单 審批 供應商 供应商 廠商 厂商 部 課 科 處 处 組 组 部門 部门 生管 "
        "公司 專案 表 單 单 清單 清单 明细 彙總 資訊 信息 資料 草案 草稿 樣品 样品 急件 機密 机密 內部 内部 倉庫 "
        "仓库 方式 條件 条件 電視 电视 顯示器 显示器 筆電 笔电 笔记本 平板 手機 手机 車載 车载 車用 工控 液晶 担当 "
        "担当者 営業 優先度 書 一覧 案 控 株 社外秘 情報 シリーズ テレビ モニター モニタ ノート 용도 담당 담당자 "
        "영업 우선순위 팀 부서 서 현황 안 주 대외비 정보 창고 공급처 시리즈 모니터 노트북 차량용 engineer manager "
        "buyer approver author issued prepared checked payment incoterm incoterms carrier transport logistics shift "
        "interface backlight touch surface treatment finish drawing rohs pc ips tn ffs ltps igzo hd fhd uhd qhd "
        "wuxga blank 线体 線體 班別 班次 班组 車間 车间 机台 機台 設備 设备 工序 站別 站点 人員 人员 姓名 经办 經辦 "
        "跟单 採購員 采购员 销售员 聯絡 联系 電話 电话 運輸 运输 物流 付款 盖章 簽章 簽名 签字 空白 修訂 修订 終版 "
        "终版 暫定 暂定 初版 通知 申請單 記錄 记录 統計 统计 一覽 一览 事業 事业 介面 接口 背光 觸控 触控 表面 處理 "
        "处理 工艺 工藝 製程 商顯 商显 穿戴 醫療 医疗 氏名 作成 承認 検印 捺印 工程 便 輸送 支払 産業 産機 スマホ "
        "タブレット 御中 様 作成者 작성 작성자 결재 공정 운송 결제 비어있음 태블릿 모바일 전장 사업부 통보 group tag "
        "usage team program programme source origin reason purpose mask recipe process route rank importance urgency "
        "requester created modified updated user division section office email tel url link attachment photo picture "
        "logo 光罩 光刻 掩膜 原因 來源 来源 目的 群組 群组 團隊 团队 緊急 紧急 加急 建立 创建 更新 更新日 理由 "
        "マスク グループ チーム 적용 사유 마스크 그룹 긴급 등록 등록자 人 者 員 员 對接 对接 자 co ltd inc corp"},
    {Sense::Neutral, "of the in on to for and or a b s is are all each side may can row good ± total sum monthly "
        "weekly given 總 总 共 成品 良品 可否 是否 之 的 及 與 与 第 各 份 分 度 次 為 为 以 是 均 列 行 の ご 御 総 "
        "合計 合计 加總 求和项 可能 총 합계 차 별 가능 with as at incl including from wanted 共计 所 用 此 本 該 该 "
        "等 当 當 および 及び 및 당 용 annual yearly は が を に で です ます と 은 는 이 을 를 의 로 으로 입니다 임 "
        "기준 基準 基准 令和 page 頁 页 ページ 페이지 grand sub"},
    {Sense::Yes, "yes y true t 1 ok ✓ ✔ √ ○ 〇 ◯ o 是 可 可以 允許 允许 はい 예 가능 ja"},
    {Sense::No, "no n false f 0 ✗ locked 否 不 不可 不可以 不允許 不允许 禁止 いいえ 아니오 불가 nein"},
    {Sense::Ditto, "\" '' ditto ↑ 々 同上 同前 상동"},
    // A row with one of these may not be meant.
    {Sense::Cancelled, "cancel cancelled canceled cancellation cxl void deleted delete hold suspended pending "
        "postponed stop stopped closed obsolete discontinued eol drop dropped rejected inactive disabled exclude "
        "excluded ignore duplicate tentative replaced superseded example reference 取消 作廢 作废 暫停 暂停 暫緩 "
        "暂缓 停產 停产 停止 凍結 冻结 結案 结案 关闭 關閉 刪除 删除 待定 待確認 待确认 未確認 未确认 不做 不排 不用 "
        "勿 重複 重复 範例 示例 參考 参考 已出貨 已出货 已发货 キャンセル 中止 保留 削除 廃止 無効 失注 対象外 未定 "
        "記入例 出荷済 취소 보류 중단 단종 삭제 제외 중복 예시 참고 미정 withdrawn abandoned 撤單 撤单 退單 退单 "
        "砍單 砍单 停做 停單 中斷 終止 终止 未審核 未审核 未核准 不投 不計 不计 不含 取り消し 取消し 取下げ 見送り "
        "延期 不要 欠番 철회 폐기 미확정 홀딩"},
    {Sense::Live, "open active released release confirmed approved firm new normal ok valid mp 正常 有效 確認 确认 "
        "已確認 已确认 已審核 已审核 核准 已核准 量產 量产 確定 确定 新增 開立 开立 有効 量産 新規 承認 확정 정상 "
        "양산 진행 신규 승인 scheduled planned ready yes pass 已排 已排產 已排产 生產中 生产中 进行中 進行中 执行中 "
        "未結 未结 未结案 未关闭 下达 已下达 審核 审核 受注 手配済 진행중 접수"},
    {Sense::GlassName, "alkali soda lime borosilicate aluminosilicate corning eagle exg lotus astra gorilla agc "
        "asahi neg avanstrate schott 無鹼 无碱 鈉鈣 钠钙 康寧 康宁 旭硝子 無アルカリ ソーダ コーニング 무알칼리 "
        "소다라임 코닝"},
    // Beside a number, these correct a row.
    {Sense::Change, "change changed instead revised increase increased reduce reduced add additional extra plus "
        "spare 改為 改为 改成 更改 更正 修改 變更 变更 調整 调整 追加 增加 減少 减少 另加 備品 备品 変更 訂正 修正 "
        "予備 변경 수정 추가 정정"},
    {Sense::Total, "total totals totale totaal overall ttl tot Σ subtotal subtotals sum summe gesamt 合計 合计 總計 "
        "总计 総計 小計 小计 共計 共计 總數 总数 總和 总和 總量 总量 加總 總共 总共 汇总 彙總 集計 計 计 共 합계 "
        "소계 총계 총합계 요약 계"},
    // These call a row a total only if it adds up.
    {Sense::Total, "all 全部 全体 全體 所有 전체", 1},
    {Sense::Statistic, "average avg mean count 平均 平均值 計數 计数 평균"},
    // The values are nanometres.
    {Sense::LengthUnit, "mm m/m millimetre millimetres millimeter millimeters 毫米 公釐 公厘 ミリ ミリメートル 밀리 "
        "밀리미터", 1'000'000},
    {Sense::LengthUnit, "cm centimetre centimetres centimeter centimeters 公分 厘米 釐米 センチ センチメートル 센티 "
        "센티미터 센치", 10'000'000},
    {Sense::LengthUnit, "m metre metres meter meters 米 公尺 メートル 미터", 1'000'000'000},
    {Sense::LengthUnit, "in inch inches \" '' 吋 英吋 英寸 インチ 인치 zoll", 25'400'000},
    {Sense::LengthUnit, "ft foot feet 呎 英尺 英呎", 304'800'000},
    {Sense::LengthUnit, "um micron microns 微米", 1'000},
    // M is no multiple here, since it is a thousand to some and a million to others.
    {Sense::Multiple, "百 백", 100},
    {Sense::Multiple, "k 千 仟 천 thousand thousands 1000 000", 1'000},
    {Sense::Multiple, "萬 万 만 10k", 10'000},
    {Sense::Multiple, "kk 百萬 百万 백만 million millions", 1'000'000},
    {Sense::Pieces, "pcs pc pce piece pieces ea each nos set sets unit units panel panels pnl 片 件 個 个 枚 台 臺 "
        "塊 块 stk stück 개 매 장 대 マイ コ ダイ"},
    {Sense::ForeignUnit, "px dot dots yd yard yards mil mils dm km nm m² sqm kg box boxes ctn ctns carton cartons "
        "case cases pallet pallets plt packs lots cassette cassettes cst dozen dozens doz pairs 箱 打 包 寸 棧板 "
        "栈板 托 卡匣 平方米 ケース パレット カセット ダース ドット 박스 상자 팔레트 카세트 sht shts"},
    {Sense::MonthName, "jan january 一月", 1},
    {Sense::MonthName, "feb february 二月", 2},
    {Sense::MonthName, "mar march 三月", 3},
    {Sense::MonthName, "apr april 四月", 4},
    {Sense::MonthName, "may 五月", 5},
    {Sense::MonthName, "jun june 六月", 6},
    {Sense::MonthName, "jul july 七月", 7},
    {Sense::MonthName, "aug august 八月", 8},
    {Sense::MonthName, "sep sept september 九月", 9},
    {Sense::MonthName, "oct october 十月", 10},
    {Sense::MonthName, "nov november 十一月", 11},
    {Sense::MonthName, "dec december 十二月", 12},
    // These are months from today.
    {Sense::MonthName, "本月 當月 当月 今月 下月 次月 来月 翌月 翌々月 下下月 당월 금월 익월 차월 익익월 차차월"},
    // These may follow a date, and say no more than it.
    {Sense::Weekday, "mon tue tues wed thu thur thurs fri sat sun am pm t 周一 周二 周三 周四 周五 周六 周日 週一 "
        "週二 週三 週四 週五 週六 週日 星期一 星期二 星期三 星期四 星期五 星期六 星期日 一 二 三 四 五 六 日 月 火 "
        "水 木 金 土 曜 曜日 월 화 수 목 금 토 일 요일 前 以前 之前 まで 迄 必着 까지 한 monday tuesday wednesday "
        "thursday friday saturday sunday"},
    // The values are the days that these parts of a month stand for.
    {Sense::PartOfMonth, "early beg 初 上旬 初旬 초 초순 상순", 1},
    {Sense::PartOfMonth, "mid 中 中旬 중순", 15},
    {Sense::PartOfMonth, "late end e 底 末 末日 下旬 말 하순", 31},
    // With a number, these name a period.
    {Sense::Calendar, "day 日 일", valueFor(Grain::Day)},
    {Sense::Calendar, "week wk ww cw w 週 周 週次 周次 週別 週目 주 주차", valueFor(Grain::Week)},
    {Sense::Calendar, "month period m n p 月 月份 月度 月分 月別 年月 期別 周期 월", valueFor(Grain::Month)},
    {Sense::Calendar, "quarter q 季 季度 四半期 분기 qtr", valueFor(Grain::Quarter)},
    {Sense::Calendar, "year fy cy 年 年度 년 년도", valueFor(Grain::Year)},
});
// clang-format on

} // namespace

std::span<const VocabularyEntry> vocabulary()
{
    return entries;
}

} // namespace glassplan
