<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-glassplan-project">
    <comment>Glassplan project</comment>
    <comment xml:lang="zh_CN">Glassplan 项目</comment>
    <comment xml:lang="zh_TW">Glassplan 專案</comment>
    <sub-class-of type="application/json"/>
    <icon name="glassplan"/>
    <glob pattern="*.glassplan"/>
  </mime-type>
</mime-info>
